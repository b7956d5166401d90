# GoogleTest and its samples: C++ with templates, exceptions and the standard library.
set -e
apt-get update -q
apt-get install -y -q googletest
cp -r /usr/src/googletest .
cd googletest
for file in googletest/src/gtest-*.cc googletest/src/gtest.cc googletest/samples/*.cc googlemock/src/gmock-*.cc; do
    case $file in *-all.cc) continue ;; esac
    "$CXX" -std=c++17 -Igoogletest -Igoogletest/include -Igooglemock -Igooglemock/include -c "$file" -o /dev/null
done

# shellcheck shell=bash
# Helpers for scenarios of the dfa command, on top of those for all scenarios.
. "$DFA_ROOT/testsuite/harness/scenario.sh"

top=$PWD
DFA=${DFA_PLUGIN%/*}/dfa
export XDG_CACHE_HOME=$top/user-cache
needs "$DFA" ninja

watch=()
dfa() {
    [ ${#watch[@]} = 0 ] || tee "$top/jobs" </dev/null >"$top/jobs.start"
    "$DFA" "${watch[@]}" "$@"
}

exited() {
    [ "$status" = "$1" ]
}

# found COUNT: the last run had that many findings, no trouble, and the status that goes with them.
found() {
    exited $(($1 > 0)) && printed_times "$1" '\[dfa-[a-z-]+\]'
}

# refused PATTERN
refused() {
    exited 2 && printed "^dfa: error: .*$1"
}

# database FILE COMMAND...: writes build/compile_commands.json, from pairs that run in build/.
database() {
    mkdir -p build
    python3 -c 'import json, sys
print(json.dumps([{"directory": sys.argv[1], "file": file, "command": command}
                  for file, command in zip(sys.argv[2::2], sys.argv[3::2])]))' \
        "$PWD/build" "$@" >build/compile_commands.json
}

# Makes `dfa` use a GCC that logs each job that succeeds, and then runs the file `hook` if there is one.
watch_compiles() {
    cat >"$top/watched-gcc" <<END
#!/bin/bash
"$DFA_GCC" "\$@" || exit
[[ \$* =~ ([^/ ]+)\ -MD\ .*/([a-z]+)\.d\$ ]] || exit 0
job="\${BASH_REMATCH[2]} \${BASH_REMATCH[1]}"
echo "\$job" >>"$top/jobs"
[ ! -f "$top/hook" ] || . "$top/hook"
END
    chmod +x "$top/watched-gcc"
    watch=(--gcc="$top/watched-gcc")
}

# compiled STAGE [FILE]...: the last run of a watched `dfa` ran GCC in that stage for just these files.
compiled() {
    [ "$(sed -n "s/^$1 //p" "$top/jobs" | sort | xargs)" = "${*:2}" ]
}

# redid STAGE [FILE]...: likewise, but a check counts even if it needed no compile.
redid() {
    [ "$(find "$top" -name "$1.job" -newer "$top/jobs.start" -exec grep -zhE '\.cc?$' {} + |
        xargs -0rn1 basename | sort | xargs)" = "${*:2}" ]
}

# Prints the name and the checksum of each file below the current folder, but for the caches.
snapshot() {
    find . \( -name .dfa-cache -o -name user-cache \) -prune -o -type f -exec cksum {} + | sort
}

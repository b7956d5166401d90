echo "PASS: so far"
exit 3

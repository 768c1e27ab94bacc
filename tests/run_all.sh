#!/bin/sh
# run_all.sh PROGRAM...: runs the test programs, and ends with one line of totals. A program that
# stops with no failed test to show for it counts as one.
set -u

log=$(mktemp)
trap 'rm -f "$log"' EXIT
passed=0 skipped=0 failed=0 culprits=
count() { sed -n "s/^\[ *$1 *\] \([0-9]*\) test(s).*/\1/p" "$log" | grep . || echo 0; }

for program in "$@"; do
    status=0
    "$program" > "$log" 2>&1 || status=$?
    cat "$log"
    passed=$((passed + $(count PASSED)))
    skipped=$((skipped + $(count SKIPPED)))
    [ $status != 0 ] || continue
    failures=$(count FAILED)
    failed=$((failed + (failures > 0 ? failures : 1)))
    culprits="$culprits ${program##*/}"
done
echo "$passed passed, $skipped skipped, $failed failed${culprits:+ in$culprits}"
[ $failed = 0 ]

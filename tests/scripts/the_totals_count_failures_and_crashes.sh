program() { printf '#!/bin/sh\necho "%s"\nexit %s\n' "$2" $3 > $1; chmod +x $1; }
program good '[  PASSED  ] 3 test(s).
[  SKIPPED ] 1 test(s), listed below:' 0
program bad '[  PASSED  ] 1 test(s).
[  FAILED  ] 2 test(s), listed below:' 2
program crash '' 99
exits 0 sh $TOP/tests/run_all.sh ./good > out; same "$(tail -n 1 out)" '3 passed, 1 skipped, 0 failed'
exits 1 sh $TOP/tests/run_all.sh ./good ./bad ./crash > out
same "$(tail -n 1 out)" '4 passed, 1 skipped, 3 failed in bad crash'

# Steps that draw nothing are work too.
late() { lsys --axiom 'A(0)' -r 'A(k):k<20000->A(k+1)' -r 'A(k)->F' -n 20001 --animate --frames 2 "$@"; }
exits 3 late --max-symbols 100000 -o a.gif; says 'over the limit of 100,000'; test ! -e a.gif
exits 0 late -o a.gif

# The advice is for whole steps, and for all the frames: 60 times 3 * 4^6 is 737,280.
exits 3 lsys -e dragon -n 20.5 --max-memory 5M -o a.svg; says 'the largest n that fits is 20;'
exits 3 lsys -e koch -n 8 --angle 1..60 --animate --max-segments 1e6 -o a.svg; says 'fits is 6;'

# Between steps, rounding gives way to the limit.
exits 0 lsys -e peano -n 3.5 --max-memory 2M -o a.svg

# Each cell has the limit on segments to itself, but a plot holds them all.
exits 0 lsys -e koch -n 4 --angle 1..60 --sheet --max-segments 800 -o a.svg
exits 3 lsys -e koch -n 3..6 --sheet --max-segments 800 -o a.svg; says 'at n=5 '; says 'fits is 4;'
exits 0 lsys -e koch -n 5 --angle 1..60 --sheet --max-memory 20M -o a.svg
exits 3 lsys -e koch -n 5 --angle 1..60 --sheet --max-memory 20M --plot -o b.svg
says 'together these 60 pictures'; test ! -e b.svg

# Each of these grammars takes 1.5 MB when it is compiled.
[ -z "${LSYS_SANITIZED:-}" ] || exit 0
awk 'BEGIN { printf "axiom: F\nF -> F+F\nX -> "; for (i = 0; i < 50000; i++) printf "F+"; print "" }' > big.ls
cap_memory 24
exits 0 lsys big.ls -n 1 --angle 1..30 --sheet --max-memory 20M -o a.svg
exits 0 lsys big.ls -n 1 --angle 1..30 --animate --frames 30 --max-memory 20M -o a.svg

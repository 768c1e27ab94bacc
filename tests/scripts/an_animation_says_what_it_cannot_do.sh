for range in --size=100..300 --margin=0..30 --step-factor=0.1..0.9; do
    exits 0 lsys -e koch -n 1 --size 80 $range --animate --frames 4 -o a.svg; says 'frames are identical'
done
for range in --angle=50..60 --light=0..90,30 --corners=0..1 --line-width=1..5 --zoom=1..2; do
    exits 0 lsys -e koch -n 1 --line-width 9 $range --animate --frames 4 -o a.svg; test ! -s err
done

exits 0 lsys -e koch -n 1 --size 90..99 --angle 50..60 --animate -o a.svg; says 'last value of --size'

exits 0 lsys -e koch -n 1 --size 20 --animate=1 --frames 100 -o a.gif; says 'plays for 2 seconds'
exits 0 lsys -e koch -n 1 --size 20 --animate=2 --frames 100 -o a.gif; test ! -s err

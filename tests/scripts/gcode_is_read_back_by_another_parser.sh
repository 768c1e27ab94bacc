lsys -q --axiom "F+F'+f(0.5)F(0.5)" -n 0 --colors red,blue --size 110mm --margin 5mm --line-width 0 \
    --title 'a) G0 X9 (!' --feed 600 -o a.nc
same "$(grep -c '^M0' a.nc)" 1; same "$(head -n 1 a.nc)" '(lsys: a_ G0 X9 __)'
grep -v '^M0' a.nc > moves.gcode
gpx -q -r -m r2 moves.gcode a.x3g
# That machine has 88.89 steps to the millimetre in x and y, and 400 in z.
s3gdump a.x3g | awk -F '[(,]' '/ove to/ { printf "%.0f,%.0f,%.0f ", $3 / 88.89, $4 / 88.89, $5 / 400 }' > path
same "$(cat path)" '0,0,5 5,5,5 5,5,0 105,5,0 105,105,0 105,105,5 0,0,5 55,105,5 55,105,0 5,105,0 5,105,5 0,0,5 '
same "$(s3gdump a.x3g | grep -c 'distance 99.9.*64 640 ')" 2

lsys -q --axiom F -n 0 --pen-up 'M5; G4 P0.2' --pen-down 'M3 S90' -f gcode | grep -v '^G[01] X' | xargs > err
says 'M5 G4 P0.2 (pen #000000) M3 S90 M5 G4 P0.2 M2'
exits 0 lsys -e penrose -o b.gcode; says 'plot: ink'
same "$(grep -B 2 '^M0' a.nc | head -n 1)" 'G0 X0 Y0'

for prose in 'G0 Z5 ; lift the pen' 'M5; 5 mm up' 'M5; PEN UP' 'a 5 second pause' \
    'G0 Z5 ; z5 is up' 'G0 Z5 ; (note) then go' 'G0 Z5 (up; slowly)'; do
    exits 2 lsys -e koch --pen-up "$prose" -o c.nc; says "';' starts the next command"; test ! -e c.nc
done
for code in 'g0z5 (lift the pen)' 'M117 Pen up;;G 4 P.2;' 'PEN_UP' 'SET_SERVO ANGLE=9; PENUP' \
    '$H; (up); Z-1' 'o<pen_up> call' '#1=5' '/G0 Z5' 'pen_up' 'G28 XY' 'G0 Z[#<up> + 1]'; do
    exits 0 lsys -e koch -n 1 --pen-down "$code" -o c.nc
done

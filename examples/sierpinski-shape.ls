# The same three maps, applied to a whole triangle: 3^n copies.
title: Sierpinski triangle, by copying
iterations: 6
kind: ifs
colors: #d1495b #00798c #edae49
shape: 0 0, 1 0, 0.5 sqrt(3)/2
map: 0.5 0 0 0.5 0 0
map: 0.5 0 0 0.5 0.5 0
map: 0.5 0 0 0.5 0.25 sqrt(3)/4

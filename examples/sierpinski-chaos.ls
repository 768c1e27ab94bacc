# Go half way to a random corner, and leave a dot in that corner's colour.
title: Sierpinski triangle, by chance
kind: ifs
colors: #d1495b #00798c #edae49
map: 0.5 0 0 0.5 0 0
map: 0.5 0 0 0.5 0.5 0
map: 0.5 0 0 0.5 0.25 sqrt(3)/4

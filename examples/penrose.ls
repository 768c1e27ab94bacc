# Thick and thin rhombuses that never repeat. Old edges are erased at each step.
title: Penrose tiling
iterations: 5
angle: 36
heading: 18
axiom: [N]++[N]++[N]++[N]++[N]
M -> OF++PF----NF[-OF----MF]++
N -> +OF--PF[---MF--NF]+
O -> -MF++NF[+++OF++PF]-
P -> --OF++++MF[+PF++++NF]--NF
F ->

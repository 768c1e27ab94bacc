# X is a bud that branches; F is a stem that doubles in length.
title: Fractal plant
iterations: 6
angle: 25
heading: 90
colors: #2f5d34
axiom: X
X -> F-[[X]+X]+F[+FX]-X
F -> FF

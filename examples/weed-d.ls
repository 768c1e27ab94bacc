# F and G both draw, but branch differently.
title: Weed of two kinds of stem
iterations: 6
angle: 30
heading: 90
axiom: F
F -> F[-G][+G]
G -> F[-G]F[+F-G]

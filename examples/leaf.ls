# Rays fan out from the stalk, and each pair of neighbours is filled as a triangle; '.' marks a corner.
title: Heart-shaped leaf
iterations: 16
angle: 10
heading: 90
colors: #2f7d3a #3c9146
axiom: [|F(n/2.2)][A][B]
A -> [+'A{.].C.}
B -> [-'B{.].C.}
C -> fC

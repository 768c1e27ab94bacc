# One of three rules is drawn for each line, so no two plants are alike. Try --seed.
title: A row of chance weeds
iterations: 5
angle: 25.7
heading: 90
colors: #4a3b22 #3f7d3a #8fbf3f
color-by: depth
final: S -> -(90)f(0.28 * 2.34^n)+(90)
axiom: [F]S[F]S[F]S[F]S[F]
F -> F[+F]F[-F]F : 1
F -> F[+F]F : 1
F -> F[-F]F : 1

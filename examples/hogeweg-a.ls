# Each 0 or 1 changes by its two neighbours, so signals travel along the branches.
title: Hogeweg's plant, upright
iterations: 30
angle: 22.5
heading: 90
colors: #35602f
ignore: + - F
axiom: F1F1F1
0 < 0 > 0 -> 0
0 < 0 > 1 -> 1[+F1F1]
0 < 1 > 0 -> 1
0 < 1 > 1 -> 1
1 < 0 > 0 -> 0
1 < 0 > 1 -> 1F1
1 < 1 > 0 -> 0
1 < 1 > 1 -> 0
+ -> -
- -> +

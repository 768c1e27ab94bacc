# Another table of context rules, from the family that Hogeweg and Hesper explored.
title: Hogeweg's plant, arching
iterations: 24
angle: 25.75
heading: 90
colors: #35602f
ignore: + - F
axiom: F0F1F1
0 < 0 > 0 -> 1
0 < 0 > 1 -> 0
0 < 1 > 0 -> 0
0 < 1 > 1 -> 1F1
1 < 0 > 0 -> 1
1 < 0 > 1 -> 1[+F1F1]
1 < 1 > 0 -> 1
1 < 1 > 1 -> 0
+ -> -
- -> +

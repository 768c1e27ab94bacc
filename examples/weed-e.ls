# Y makes the branches, and X sets pairs of needles along them.
title: Weed with whorls
iterations: 5
angle: 25.7
heading: 90
axiom: YYY
X -> X[-FFF][+FFF]FX
Y -> YFX[+Y][-Y]

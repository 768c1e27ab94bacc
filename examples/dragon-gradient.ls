# Rounded corners and a gradient show that the curve never crosses itself.
title: Dragon, from head to tail
iterations: 13
heading: 45 * n
corners: 1
colors: #1d2a7a #1f9bb5 #f2c744 #e5522c #8e1a5e
color-by: path
line-width: 2.6
axiom: FX
X -> X-YF-
Y -> +FX+Y

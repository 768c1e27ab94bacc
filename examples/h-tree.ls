# A parameter carries the length. At 90 degrees and a ratio of sqrt(2) it would fill a rectangle.
title: H-tree
iterations: 12
angle: 85
heading: 90
define: ratio = 1.456
axiom: A(1)
A(s) -> F(s)[+A(s/ratio)][-A(s/ratio)]

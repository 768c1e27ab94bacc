# F carries the pattern, and G is a plain side that doubles to keep up.
title: Sierpinski triangle
iterations: 6
angle: 120
axiom: F+G+G
F -> F+G-F-G+F
G -> GG

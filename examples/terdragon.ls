# A dragon folded in three, on a grid of triangles.
title: Terdragon
iterations: 7
angle: 120
heading: -30 * n
corners: 0.6
axiom: F
F -> F+F-F

# Koch's idea with a square bump in place of the triangle.
title: Quadratic Koch curve
iterations: 4
axiom: F
F -> F+F-F-F+F

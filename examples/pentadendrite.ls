# Five copies of a six-line motif, closed into a ring.
title: Pentadendrite
iterations: 4
angle: 72
axiom: F+F+F+F+F
F -> F+F-F--F+F+F

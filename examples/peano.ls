# The first space-filling curve. It touches itself, so its corners are rounded to show the way.
title: Peano curve
iterations: 3
heading: 45
corners: 0.7
axiom: F
F -> F+F-F-F-F+F+F+F-F

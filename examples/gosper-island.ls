# The coast of the land that the Gosper curve fills. Seven islands make a larger one.
title: Gosper island
iterations: 4
angle: 60
axiom: F+F+F+F+F+F
F -> F+F-F

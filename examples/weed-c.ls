# A turn outside the brackets bends all that follows, until the plant curls into a ball.
title: Tumbleweed
iterations: 4
angle: 22.5
heading: 90
axiom: F
F -> FF[-F+F+F]+[+F-F-F]

# Each line bends aside and throws out two sprays.
title: Brushwood
iterations: 4
angle: 25
heading: 90
axiom: F
F -> FF+[+F-F-F]-[-F+F+F]

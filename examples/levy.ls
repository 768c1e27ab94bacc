# Every line becomes the two short sides of a right triangle.
title: Lévy C curve
iterations: 12
angle: 45
axiom: F
F -> +F--F+

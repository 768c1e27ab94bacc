# Each side gains as much land as it loses, so the area never changes.
title: Quadratic Koch island
iterations: 3
axiom: F+F+F+F
F -> F+F-F-FF+F+F-F

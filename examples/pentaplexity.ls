# Pentagons within pentagons; | turns the turtle round.
title: Pentaplexity
iterations: 4
angle: 36
axiom: F++F++F++F++F
F -> F++F++F|F-F++F

# The rule uses letters only; final rules turn them into turtle commands just before drawing.
title: Koch curve, in letters
iterations: 4
angle: 60
axiom: a
a -> agaddaga
final: a -> F
final: g -> +
final: d -> -

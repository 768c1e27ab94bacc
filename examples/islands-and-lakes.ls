# A small f moves without drawing, which leaves parts of the coast detached.
title: Islands and lakes
iterations: 2
axiom: F+F+F+F
F -> F+f-FF+F+FF+Ff+FF-f+FF-F-FF-Ff-FFF
f -> ffffff

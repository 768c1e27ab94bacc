# The shape of a strip of paper folded in half n times and opened to right angles.
title: Heighway dragon
iterations: 12
heading: 45 * n
axiom: FX
X -> X-YF-
Y -> +FX+Y

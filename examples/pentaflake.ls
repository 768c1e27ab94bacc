# Koch's rule with the angles of a pentagon.
title: Pentagonal snowflake
iterations: 4
angle: 72
axiom: F+F+F+F+F
F -> F+F--F+F

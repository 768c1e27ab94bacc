# A Koch curve whose four parts have different lengths.
title: Row of trees
iterations: 6
angle: 86
define: p = 0.3
define: q = 1 - p
define: h = sqrt(p*q)
axiom: F(1)
F(x) -> F(x*p)+F(x*h)--F(x*h)+F(x*q)

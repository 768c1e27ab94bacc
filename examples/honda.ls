# A straight trunk with side branches in a spiral; $ keeps each fork level.
title: Honda's tree
iterations: 11
heading: 90
view: 30 8
colors: #4b3018 #6b4a22 #5f7a2c #3f8a30 #5fae3a #8cc63f #a8d65a #a8d65a
color-by: depth
line-width: 2
define: along = 0.9     # how much a shoot shrinks as it goes on
define: aside = 0.7     # ...and as it branches off
define: fork = 42
define: thin = 0.73
axiom: A(1,10)
A(l,w) -> !(w)F(l)[&(fork)B(l*aside,w*thin)]/(137.5)A(l*along,w*thin)
B(l,w) -> !(w)F(l)[-(fork)$C(l*aside,w*thin)]C(l*along,w*thin)
C(l,w) -> !(w)F(l)[+(fork)$B(l*aside,w*thin)]B(l*along,w*thin)

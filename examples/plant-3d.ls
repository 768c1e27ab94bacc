# Side shoots pitch and roll out of the page. Try --view 90,10.
title: Plant in three dimensions
iterations: 4
angle: 28
heading: 90
colors: #4a3b22 #3f7d3a #a3c940
color-by: depth
line-width: 4
axiom: F
F -> F[!&+F]F[!->F][!///^^F]F[!+^F]

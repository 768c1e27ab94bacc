# The last shoot is a branch too, so the stem stays short.
title: Weed with forked tips
iterations: 5
angle: 20
heading: 90
axiom: F
F -> F[+F]F[-F][F]

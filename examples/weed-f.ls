# Only the buds branch, so the oldest stems are the longest.
title: Weed with long stems
iterations: 7
angle: 20
heading: 90
axiom: X
X -> F[+X]F[-X]+X
F -> FF

# It visits every cell of a square grid once. A and B only steer; F draws.
title: Hilbert curve
iterations: 5
axiom: A
A -> +BF-AFA-FB+
B -> -AF+BFB+FA-

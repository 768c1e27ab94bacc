# Four Hilbert curves joined into one closed loop.
title: Moore curve
iterations: 4
heading: 90
axiom: LFL+F+LFL+F
L -> -RF+LFL+FR-
R -> +LF-RFR-FL+

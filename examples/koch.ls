# Every line sprouts a triangular bump, so the outline grows without end round a finite area.
title: Koch snowflake
iterations: 4
angle: 60
axiom: F++F++F
F -> F-F++F-F

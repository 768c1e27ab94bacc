# Everything below sea level becomes water, which takes the first colour.
title: Island coast
iterations: 8
kind: terrain
seed: 239
roughness: 0.95
sea-level: 0.13
view: 25 42
colors: #2f6f9f #dccb94 #5f9148 #3f7a45 #7d7358 #e8e4dc

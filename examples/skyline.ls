# With colours, a profile is filled in bands by height.
title: Skyline
iterations: 10
kind: profile
seed: 3
amplitude: 0.22
roughness: 0.9
colors: #22384a #41627a #8aa6b8 #ffffff
background: #f3d9b1

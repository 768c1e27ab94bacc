# A tip, two turned lobes and a stalk. With no probabilities given, they follow the maps' areas.
title: Maple leaf
kind: ifs
points: 300000
colors: #b5301c #d9621e #d9621e #7a2a14
map: 0.62 0 0 0.62 0 0.38
map: 0.40 -0.45 0.45 0.40 -0.02 0.06
map: 0.40 0.45 -0.45 0.40 0.02 0.06
map: 0.02 0 0 0.55 0 -0.14

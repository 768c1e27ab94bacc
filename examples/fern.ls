# The chaos game: one point is moved again and again by one of four maps, drawn at random.
title: Barnsley's fern
kind: ifs
points: 200000
colors: #2f7d3a
map: 0 0 0 0.16 0 0 0.01
map: 0.85 0.04 -0.04 0.85 0 1.6 0.85
map: 0.2 -0.26 0.23 0.22 0 1.6 0.07
map: -0.15 0.28 0.26 0.24 0 0.44 0.07

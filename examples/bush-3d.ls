# Each L is a leaf: the moves between { and } trace a polygon, which is filled.
title: Bush with leaves
iterations: 7
angle: 22.5
heading: 90
view: 20 8
colors: #4b3018 #54391b #55451e #4d5522 #3f6526 #2f6b2a #2a7a30 #3b8f35 #58a43b #7cb842 #a3cb4c #2f6b2a #3b8f35 #58a43b #2a7a30 #7cb842 #3b8f35 #a3cb4c
line-width: 11
width-factor: 0.62
axiom: A
A -> [&FL!A]/////'[&FL!A]///////'[&FL!A]
F -> S/////F
S -> FL
L -> ['''^^{-f+f+f-|-f+f+f}]

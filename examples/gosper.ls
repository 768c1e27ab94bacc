# Two named symbols both draw, but fill the land on different sides of their line.
title: Gosper curve
iterations: 4
angle: 60
symbols: Fl Fr
draw: Fl Fr
axiom: Fl
Fl -> Fl+Fr++Fr-Fl--FlFl-Fr+
Fr -> -Fl+FrFr++Fr+Fl--Fl-Fr

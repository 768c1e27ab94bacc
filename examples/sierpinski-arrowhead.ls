# One unbroken line tends to the Sierpinski triangle. Any Unicode letter can be a symbol.
title: Sierpinski arrowhead
iterations: 6
angle: 60
draw: α β
axiom: α
α -> +β-α-β+
β -> -α+β+α-

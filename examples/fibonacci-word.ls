# Its turns spell the Fibonacci word, and its number of lines is a Fibonacci number.
title: Fibonacci word fractal
iterations: 5
draw: L R K Q
axiom: L
L -> -R+LKL+R-
R -> +L-RQR-L+
K -> L
Q -> R

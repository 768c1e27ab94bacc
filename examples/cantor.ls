# Each row drops the middle third of every bar in the row above it.
title: Cantor set
iterations: 5
axiom: [B(1)]R
R -> +f(0.07)-[B(1)]R
B(x) -> B(x/3)f(x/3)B(x/3)
final: B(x) -> {f(x)-f(0.045)-f(x)-f(0.045)}-f(x)

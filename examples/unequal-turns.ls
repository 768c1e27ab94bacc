# Final rules give left and right turns different angles.
title: Unequal turns
iterations: 4
axiom: X
X -> F--FFFF-X+X+X+X+X-FFFF--F
F -> FF
final: + -> +(60)
final: - -> -(40)

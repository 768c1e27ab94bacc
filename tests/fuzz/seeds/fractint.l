A { ; one
 Angle 5
 Axiom c9F[!+D]\30M
 F=F@IQ2|<1G
 f=-f
}
B {
 angle 4
 axiom fx
 x=x+!x!f>2
}

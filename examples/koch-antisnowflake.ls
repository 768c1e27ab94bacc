# The snowflake's bumps, pointing inward.
title: Koch anti-snowflake
iterations: 4
angle: 60
axiom: F++F++F
F -> F+F--F+F

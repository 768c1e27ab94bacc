# Two dragons, back to back, fit together without a gap.
title: Twindragon
iterations: 11
heading: -45 * n
axiom: FX+FX+
X -> X+YF
Y -> FX-Y

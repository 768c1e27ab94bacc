# Each step moves the middle of every line up or down, by less than the step before.
title: Ridge
iterations: 10
kind: profile
from: 0
to: 1
amplitude: 1
roughness: 0.7

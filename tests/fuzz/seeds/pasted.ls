A title
n=2, δ=22,5°
ω : “F+F”
size: 21cmx3in
window: 0 0 3 3
rules: (F (0.3) → F−F), (F ↦ FF : 1)
N = 3
colour by: depth

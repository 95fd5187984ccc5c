format: 1
title: Benchmark
seed: 300
course: ME 204 Strength of Materials
questions:
  - beams/overhang-udl-and-tip-load
  - bending/unequal-i-section
  - stress/principal-stresses
  - springs/close-coiled-load
  - torsion/solid-diameter
  - axial/rod-in-tube-heated

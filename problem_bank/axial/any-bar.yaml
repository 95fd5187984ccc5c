format: 1
edition: 2
title: Restrained bar of two segments
level: 3
minutes: 22
tags: [indeterminate]
convert: true
bar:
  points:
    one_of:
      - {A: 0 mm, B: 400 mm, C: 1000 mm}
      - {A: 0 mm, B: 700 mm, C: 1200 mm}
  segments:
    one_of:
      - AB: {section: {circle: 36 mm}, material: steel}
        BC: {section: {circle: 50 mm}, material: aluminium}
      - AB: {section: {tube: [64 mm, 40 mm]}, material: aluminium}
        BC: {section: {circle: 36 mm}, material: steel}
      - AB: {section: {circle: 48 mm}, material: brass}
        BC: {section: {tube: [56 mm, 40 mm]}, material: steel}
      - AB: {section: {rectangle: [50 mm, 25 mm]}, material: steel}
        BC: {section: {rectangle: [64 mm, 32 mm]}, material: brass}
  one_of:
    - {supports: {A: fixed, C: fixed}, loads: {B: {one_of: [140 kN, -140 kN]}}}
    - {supports: {A: fixed, C: fixed}, loads: {B: {one_of: [100 kN, -100 kN]}}, heat: {one_of: [20 degC, -20 degC]}}
    - {supports: {A: fixed, C: {gap: 0.1 mm}}, loads: {B: 150 kN}}
    - {supports: {A: {gap: 0.1 mm}, C: fixed}, loads: {B: -150 kN}}
parts: [R_A, R_C, sigma_AB, sigma_BC, u_B]
marks: {R_A: 4, R_C: 4, sigma_AB: 2, sigma_BC: 2, u_B: 2}

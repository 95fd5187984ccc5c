format: 1
edition: 2
title: Equations of shear and moment for a roof beam
level: 2
minutes: 24
tags: [equations, varying-load]
given:
  a: {about: length $AB$, from: 3 m, to: 6 m, step: 0.5 m, us: {from: 10 ft, to: 20 ft, step: 1 ft}}
  b: {about: length $BC$, from: 1.5 m, to: 3 m, step: 0.5 m, us: {from: 5 ft, to: 10 ft, step: 1 ft}}
  c: {about: overhang, from: 1.5 m, to: 2.5 m, step: 0.5 m, us: {from: 5 ft, to: 8 ft, step: 1 ft}}
  w_1: {about: intensity at $B$, from: 9 kN/m, to: 18 kN/m, step: 1 kN/m, us: {from: 0.6 kip/ft, to: 1.2 kip/ft, step: 0.1 kip/ft}}
  w_2: {about: load on $CD$, from: 3 kN/m, to: 7 kN/m, step: 1 kN/m, us: {from: 0.2 kip/ft, to: 0.5 kip/ft, step: 0.05 kip/ft}}
sensible:
  - 0.2*M_sag <= w_2*c^2/2 <= 0.8*M_sag
story: >
  Snow has drifted against a screen on a flat roof, and a planter runs along the eaves. Consider only
  what these two put on one roof beam.
beam:
  points: {A: 0 m, B: a, C: a + b, D: a + b + c}
  supports: {A: pin, C: roller}
  loads:
    - {varying: [0, w_1], over: [A, B]}
    - {uniform: w_2, over: [C, D]}
parts: [R_A, R_C, equations, M_sag, x_sag]
marks: {R_A: 1.5, R_C: 1.5, equations: 5, M_sag: 1.5, x_sag: 1.5}
solution:
  - say: >
      On $AB$, similar triangles give the intensity at the cut as $w(x) = w_1 x/a$, so the load on the part kept is
      $w_1 x^2/(2a)$, and acts $x/3$ from the cut. In every stretch $dM/dx = V$, and neighbouring equations for $M$
      agree where they meet.
    for: equations
    point: Intensity at the cut on $AB$
mistakes:
  - {in: x_sag, as: R_A/w_1, why: 'In finding zero shear, the load was taken as uniform at its greatest intensity.'}
  - slip: triangle_reversed
    why: The triangle of load was placed at a third of its length from the wrong end.
    misses_point: true

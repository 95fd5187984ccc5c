format: 1
edition: 2
title: Elastic curve under a triangular load
level: 2
minutes: 24
tags: [double-integration]
materials: {metal: [mild-steel, steel]}
given:
  w_0: {about: greatest intensity of load, from: 7*M_safe/L^2, to: 14*M_safe/L^2, unit: kN/m, digits: 2}
  L: {about: span, from: 3 m, to: 7 m, step: 0.2 m, us: {from: 10 ft, to: 24 ft, step: 0.5 ft}}
  I: {about: second moment of area, from: (L/75)^4, to: (L/50)^4, unit: mm^4, digits: 2}
hidden:
  depth: {about: depth of a rolled section with this I, value: 3.2*I^(1/4)}
  M_safe: {about: moment at the allowable stress, value: 2*metal.allowable*I/depth}
sensible:
  - L/1500 <= delta_max <= L/250
story: >
  A beam under the floor of a store carries grain that is heaped against the wall at $B$. Neglect the
  beam's own weight.
beam:
  points: {A: 0, B: L}
  supports: {A: pin, B: roller}
  loads:
    - {varying: [0, w_0], over: [A, B]}
  material: metal
  I: I
method: integration
parts: [elastic_curve, theta_A, theta_B, x_delta_max, delta_max]
marks: {elastic_curve: 9, theta_A: 1, theta_B: 1, x_delta_max: 3, delta_max: 2}
mistakes:
  - instead: {theta_A: w_0*L^3/(48*EI), theta_B: -w_0*L^3/(48*EI), x_delta_max: L/2}
    why: The load was taken as uniform at its mean value, so that the beam bends symmetrically.
    misses_point: true

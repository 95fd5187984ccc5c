format: 1
edition: 2
title: The lightest rolled beam for a floor
level: 2
minutes: 18
tags: [design, rolled]
given:
  L: {about: span, from: 5 m, to: 8 m, step: 0.5 m, us: {from: 16 ft, to: 26 ft, step: 1 ft}}
  a: {about: distance to the post, from: 0.28*L, to: 0.39*L, step: 0.25 m, us: {step: 1 ft}}
  w: {about: uniform load, from: 6 kN/m, to: 13 kN/m, step: 1 kN/m, us: {from: 0.4 kip/ft, to: 0.9 kip/ft, step: 0.05 kip/ft}}
  P: {about: load from the post, from: 0.85*w*L, to: 1.4*w*L, step: 5 kN, us: {step: 1 kip}}
  sigma_a: {about: allowable stress, one_of: [150 MPa, 160 MPa, 165 MPa], us: {one_of: [22 ksi, 24 ksi]}}
require: [2*a <= L]
sensible: [sigma_max <= 0.985*sigma_a, R_A - w*a < 0.95*P]
story: >
  A steel beam is needed under a mezzanine floor and a post. The floor stops it from buckling
  sideways, and the uniform load includes an allowance for its own weight.
beam:
  points: {A: 0 m, B: a, C: L}
  supports: {A: pin, C: roller}
  loads: [{uniform: w}, {point: P, at: B}]
  section: {rolled: {SI: {one_of: [IPE, UB, ISMB, W]}, US: W}}
limits: {sigma_max: sigma_a}
parts: [M_max, S_least, shape, tau_w]
marks: {M_max: 4, S_least: 2, shape: 2, tau_w: 2}
solution:
  - find: tau_w
    as: R_A/(h*t_w)
    needs: shape
    say: The shear force is greatest beside $A$, the support nearer to the post. The web carries nearly all of it.
    points: [Greatest shear force on the web's area, Mean shear stress]
  - so: bending governs the choice, since the web could safely carry much more shear.
    when: tau_w < 0.45*sigma_a
    needs: tau_w
ask:
  S_least: {about: the least elastic section modulus $S$ that the beam can have, unit: mm^3}
  tau_w: {about: 'the greatest value of the mean shear stress in the web, $V/(h t_w)$, for the lightest shape that will do', unit: MPa}
mistakes:
  - {in: M_max, as: w*L^2/8 + P*L/4, why: The load from the post was put at mid-span., misses_point: true}

format: 1
edition: 2
title: Where a load leaves a spreader bar level
level: 2
minutes: 15
tags: [rigid-bar]
materials: {one: [steel, mild-steel], two: [brass, copper, aluminium]}
given:
  L: {about: length of the bar, from: 1.2 m, to: 3 m, step: 0.2 m, us: {from: 48 in, to: 120 in, step: 6 in}}
  W: {about: load, from: 10 kN, to: 40 kN, step: 2 kN, us: {from: 2 kip, to: 9 kip, step: 0.5 kip}}
  l_A: {about: length of the rod at $A$, from: 1 m, to: 1.6 m, step: 0.1 m, us: {from: 40 in, to: 64 in, step: 4 in}}
  l_B: {about: length of the rod at $B$, from: 1.2*l_A, to: 1.6*l_A, step: 0.1 m, us: {step: 4 in}}
  d_A: {about: diameter at $A$, from: 12 mm, to: 18 mm, step: 2 mm, us: {from: 0.5 in, to: 0.75 in, step: 0.125 in}}
  d_B: {about: diameter at $B$, from: d_A, to: 1.5*d_A, step: 2 mm, us: {step: 0.125 in}}
require: [L > 0, W > 0, l_A > 0, l_B > 0, d_A > 0, d_B > 0]
sensible:
  - 50 MPa <= sigma_A <= one.allowable
  - sigma_B <= two.allowable
  - 0.15*L <= x <= 0.42*L
story: A machine is to be slung from a spreader bar without tilting it.
rigid_bar:
  points: {A: 0, B: L}
  rods:
    A: {length: l_A, section: {circle: d_A}, material: one}
    B: {length: l_B, section: {circle: d_B}, material: two}
  level_load: W
parts: [x, sigma_A, sigma_B]
marks: {x: 9, sigma_A: 2, sigma_B: 1}

format: 1
edition: 2
title: Overhanging beam, by superposition
level: 2
minutes: 18
tags: [superposition, standard-results, overhang]
materials: {metal: [mild-steel, steel]}
given:
  w: {about: uniform load, from: 4*M_safe/L^2, to: 8*M_safe/L^2, unit: kN/m, digits: 2}
  P: {about: tip load, from: 0.03*w*L^2/c, to: 0.06*w*L^2/c, unit: kN, digits: 2}
  L: {about: span, from: 4 m, to: 8 m, step: 0.25 m, us: {from: 12 ft, to: 26 ft, step: 1 ft}}
  c: {about: overhang, from: 0.2*L, to: 0.35*L, step: 0.25 m, us: {step: 0.5 ft}}
  I: {about: second moment of area, from: (L/75)^4, to: (L/52)^4, unit: mm^4, digits: 2}
hidden:
  depth: {about: depth of a rolled section with this I, value: 3.2*I^(1/4)}
  M_safe: {about: moment at the allowable stress, value: 2*metal.allowable*I/depth}
sensible:
  - L/1500 <= delta_mid <= L/250
  - abs(delta_C) >= 0.15*delta_mid
story: >
  A floor beam runs out past the wall of a warehouse, to carry a hoist over the yard. Neglect its own weight.
beam:
  points: {A: 0, B: L, C: L + c}
  supports: {A: pin, B: roller}
  loads:
    - {uniform: w, over: [A, B]}
    - {point: P, at: C}
  material: metal
  I: I
table:
  head: [Beam of length $l$, Load, Slope, Deflection]
  rows:
    - [Simple span, Uniform $w$, $w l^3/(24 E I)$ at each end, $5 w l^4/(384 E I)$ at mid-span]
    - [Simple span, End couple $M$, $M l/(3 E I)$ at that end, $M l^2/(16 E I)$ at mid-span]
    - [Cantilever, End load $P$, $P l^2/(2 E I)$ at the tip, $P l^3/(3 E I)$ at the tip]
method: superposition
parts: [delta_mid, theta_B, delta_C]
marks: {delta_mid: 4, theta_B: 2, delta_C: 4}
mistakes:
  - {slip: no_end_moments, why: The moment that the overhang puts on the span was left out., misses_point: true}

format: 1
edition: 2
title: Beam on two springs
level: 2
minutes: 18
tags: [superposition, standard-results]
materials: {metal: [mild-steel, steel]}
given:
  P: {about: weight of the machine, from: 0.35*M_safe*L/(a*(L - a)), to: 0.7*M_safe*L/(a*(L - a)), unit: kN, digits: 2}
  a: {about: distance from $A$ to the load, from: 0.25*L, to: 0.42*L, step: 0.1 m, us: {step: 0.5 ft}}
  L: {about: span, from: 2.4 m, to: 4.4 m, step: 0.2 m, us: {from: 8 ft, to: 15 ft, step: 1 ft}}
  k_A: {about: stiffness of the spring at $A$, from: 220*P/L, to: 380*P/L, unit: kN/mm, digits: 2}
  k_C: {about: stiffness of the spring at $C$, from: 1.3*k_A, to: 2*k_A, unit: kN/mm, digits: 2}
  I: {about: second moment of area, from: (L/70)^4, to: (L/50)^4, unit: mm^4, digits: 2}
hidden:
  depth: {about: depth of a rolled section with this I, value: 3.2*I^(1/4)}
  M_safe: {about: moment at the allowable stress, value: 2*metal.allowable*I/depth}
sensible:
  - L/1500 <= delta_B <= L/150
story: >
  A compressor stands on a beam, whose ends are set on springs to keep its vibration out of the floor.
  Neglect the beam's own weight.
beam:
  points: {A: 0, B: a, C: L}
  supports: {A: {spring: k_A}, C: {spring: k_C}}
  loads:
    - {point: P, at: B}
  material: metal
  I: I
table:
  head: [Simple span $l = p + q$, Deflection under the load, Slope at the other end]
  rows:
    - [Load $P$ at $p$ from one end, $P p^2 q^2/(3 E I l)$, $P p (l^2 - p^2)/(6 E I l)$]
method: superposition
parts: [delta_A, delta_C, theta_C, delta_B]
marks: {delta_A: 3, delta_C: 2, theta_C: 4, delta_B: 3}
mistakes:
  - {slip: firm_supports, why: 'The springs were taken as rigid, and only the bending was counted.', misses_point: true}
  - in: delta_B_0
    as: (delta_A + delta_C)/2
    why: The load point was lowered by the mean of the two springs, as if it were at mid-span.

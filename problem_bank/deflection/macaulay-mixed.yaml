format: 1
edition: 2
title: Point loads, a part uniform load and a couple, by Macaulay's method
level: 3
minutes: 32
tags: [macaulay]
materials: {metal: [mild-steel, steel]}
given:
  L: {about: span, from: 6 m, to: 9 m, step: 0.5 m, us: {from: 20 ft, to: 30 ft, step: 1 ft}}
  a: {about: distance to $B$, from: 0.16*L, to: 0.3*L, step: 0.25 m, us: {step: 1 ft}}
  b: {about: distance to $C$, from: 0.58*L, to: 0.68*L, step: 0.25 m, us: {step: 1 ft}}
  c: {about: distance to $D$, from: 0.8*L, to: 0.87*L, step: 0.25 m, us: {step: 1 ft}}
  w: {about: uniform load, from: 2.2*M_safe/L^2, to: 4*M_safe/L^2, unit: kN/m, digits: 2}
  P_1: {about: load at $B$, from: 0.6*M_safe/L, to: 1.2*M_safe/L, unit: kN, digits: 2}
  P_2: {about: load at $C$, from: 0.5*M_safe/L, to: M_safe/L, unit: kN, digits: 2}
  M_0: {about: couple at $D$, from: 0.12*M_safe, to: 0.25*M_safe, unit: kN*m, digits: 2}
  I: {about: second moment of area, from: (L/72)^4, to: (L/55)^4, unit: mm^4, digits: 2}
hidden:
  depth: {about: depth of a rolled section with this I, value: 3.2*I^(1/4)}
  M_safe: {about: moment at the allowable stress, value: 2*metal.allowable*I/depth}
sensible:
  - a < x_delta_max < 0.95*b
  - L/1500 <= delta_max <= L/200
story: >
  A girder in a plant room carries a water tank between two columns that stand on it. Further
  along, a cross-beam twists against it. Neglect the weights of the girder and the cross-beam.
beam:
  points: {A: 0, B: a, C: b, D: c, E: L}
  supports: {A: pin, E: roller}
  loads:
    - {point: P_1, at: B}
    - {point: P_2, at: C}
    - {uniform: w, over: [B, C]}
    - {couple: M_0, at: D}
  material: metal
  I: I
method: macaulay
carry: 5
parts: [theta_A, delta_D, x_delta_max, delta_max]
marks: {theta_A: 9, delta_D: 2, x_delta_max: 3, delta_max: 2}
mistakes:
  - in: C_1
    use: {M_0: 0}
    why: The couple was left out of the moment equation, because it is not a force.
  - {slip: negative_brackets, why: Brackets were kept where their contents are negative., misses_point: true}

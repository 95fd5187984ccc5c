format: 1
title: Euler load of a rectangular strut
level: 1
minutes: 8
tags: [euler]
materials: {metal: [mild-steel, steel, brass, aluminium]}
given:
  b: {about: one side, from: 20 mm, to: 60 mm, step: 5 mm}
  h: {about: the other side, from: 1.3*b, to: 2.2*b, step: 5 mm}
  L: {about: length, from: 36*b/K, to: 60*b/K, step: 0.1 m, us: {step: 2 in}}
  K: {about: effective length factor, one_of: [1, 0.5, 0.7071, 2]}
  E: {about: Young's modulus, value: metal.E}
symbols: {slenderness: \lambda}
require: ['min(b, h, L) > 0', K > 0, E > 0]
sensible: [sigma_cr <= 0.6*metal.yield_stress, slenderness <= 230]
statement: >
  A straight strut of {{ metal }} has a solid section {{ b }} by {{ h }}, and is {{ L }} long. In both planes
  it is {{ K | columns.ends }}. Take $E$ = {{ E }}, and assume that it buckles elastically.
figure:
  rectangular_column: {length: L, K: K, width: b, depth: h}
solution:
  - {find: I_min, when: b <= h, by: sections.rectangle_second_moment, with: {b: h, h: b}, say: 'It buckles about its weaker axis, so the shorter side is cubed.'}
  - {find: I_min, when: b > h, by: sections.rectangle_second_moment, say: 'It buckles about its weaker axis, so the shorter side is cubed.'}
  - {find: A, by: sections.rectangle_area}
  - {find: k, by: columns.gyration, with: {I: I_min}}
  - {find: L_e, by: columns.effective_length}
  - {find: slenderness, by: columns.slenderness}
  - {find: P_cr, by: columns.euler, with: {I: I_min}}
  - {find: sigma_cr, by: axial.direct_stress, with: {P: P_cr}}
ask:
  I_min: {about: the least second moment of area, unit: mm^4, marks: 1.5}
  slenderness: {about: 'the slenderness ratio, on the effective length', marks: 2}
  P_cr: {about: the Euler load, unit: kN, marks: 2.5}
  sigma_cr: {about: the size of the mean compressive stress at the Euler load, unit: MPa, marks: 1}
mistakes:
  - {in: I_min, use: {b: h, h: b}, when: b != h, why: The stronger axis was used.}
  - {in: L_e, use: {K: 1}, when: K != 1, why: The actual length was used for the effective length.}

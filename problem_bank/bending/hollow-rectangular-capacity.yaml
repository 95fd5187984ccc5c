format: 1
title: Load that a box beam can carry
level: 1
minutes: 8
tags: [design]
materials: {metal: [mild-steel, steel, aluminium]}
given:
  b_o: {about: outer width, from: 80 mm, to: 200 mm, step: 10 mm}
  d_o: {about: outer depth, from: 1.4*b_o, to: 2*b_o, step: 10 mm}
  b_i: {about: width of the hole, value: b_o - 2*wall, step: 1 mm}
  d_i: {about: depth of the hole, value: d_o - 2*wall, step: 1 mm}
  L: {about: span, from: 14*d_o, to: 26*d_o, step: 0.25 m}
  sigma_allow: {about: allowable stress, from: 0.7*metal.allowable, to: metal.allowable, step: 10 MPa}
hidden:
  wall: {from: 6 mm, to: 12 mm, step: 1 mm}
symbols: {w_allow: w}
require: [0 < b_i < b_o, 0 < d_i < d_o, L > 0, sigma_allow > 0]
sensible: [5*sigma_allow*L/(24*metal.E*d_o) <= 0.01, L >= 8*d_o]
structure:
  beam: {points: {A: 0, B: L}, supports: {A: pin, B: roller}, loads: [{uniform: w_allow, over: [A, B]}]}
  section: {parts: [{rectangle: [b_o, d_o]}, {rectangle: [b_i, d_i], y: (d_o - d_i)/2, hole: true}]}
statement: >
  A box beam of {{ metal }} is {{ b_o }} wide and {{ d_o }} deep outside, and {{ b_i }} by {{ d_i }} inside, with sharp
  corners. It is simply supported over {{ L }}, and the bending stress must not exceed {{ sigma_allow }}.
  Deduct nothing for its own weight.
figure: beam_and_section
solution:
  - {find: I_o, by: sections.rectangle_second_moment, with: {b: b_o, h: d_o}, say: Start with the whole outer rectangle.}
  - {find: I_i, by: sections.rectangle_second_moment, with: {b: b_i, h: d_i}, say: Do the same for the hole.}
  - {find: I, as: I_o - I_i, say: 'They share a centroid, so there are no parallel-axis terms.'}
  - {find: Z, by: bending.section_modulus, with: {y: d_o/2}}
  - {find: M_allow, by: bending.greatest_stress, with: {sigma: sigma_allow, M: M_allow}}
  - {figure: {bending_stress: {top: -sigma_allow, bottom: sigma_allow}}, for: M_allow}
  - {find: w_allow, by: bending.uniform_moment, with: {M: M_allow, w: w_allow}}
ask:
  I: {about: the second moment of area, unit: mm^4, marks: 2}
  Z: {about: the section modulus, unit: mm^3, marks: 1, same_part: true}
  M_allow: {about: the greatest bending moment allowed, unit: kN*m, marks: 1.5}
  w_allow: {about: the greatest uniform load allowed over the whole span, unit: kN/m, marks: 1.5}
mistakes:
  - {in: Z, as: (b_o*d_o^2 - b_i*d_i^2)/6, why: The modulus of the hole was subtracted from that of the outer rectangle.}
  - {in: w_allow, as: 2*M_allow/L^2, why: The moment for a cantilever was used.}

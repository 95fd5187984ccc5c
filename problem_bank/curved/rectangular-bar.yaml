format: 1
title: Curved bar of rectangular section
level: 2
minutes: 14
materials: {metal: [mild-steel, steel]}
carry: 6
given:
  M: {about: straightening moment, from: 0.05*capacity, to: 0.115*capacity, unit: kN*m, digits: 2, either_sign: true}
  b: {about: width, from: 20 mm, to: 60 mm, step: 5 mm}
  r_i: {about: inner radius, from: 40 mm, to: 120 mm, step: 5 mm}
  r_o: {about: outer radius, from: 1.6*r_i, to: 2.4*r_i, step: 5 mm}
hidden:
  capacity: {value: metal.allowable*b*(r_o - r_i)^2}
require: [b > 0, 0 < r_i < r_o]
sensible: [0.15*metal.allowable <= abs(sigma_i) <= metal.allowable, 0.3*(r_o - r_i) <= b <= 1.2*(r_o - r_i)]
statement: >
  The throat of a {{ metal }} press frame is a curved bar of rectangular section, {{ b }} wide, with an inner radius of {{ r_i }}
  and an outer radius of {{ r_o }}. A moment of {{ abs(M) }} tends to {% if M >= 0 %}straighten it{% else %}curve it further{% endif %}. Use the
  Winkler-Bach theory, and take tension as positive.
figure:
  curved_bar: {radii: [r_i, r_o], widths: [b, b], moment: M}
convention: a straightening moment is positive
solution:
  - {find: A, by: sections.rectangle_area, with: {h: r_o - r_i}}
  - {find: S, by: curved.rectangle_integral}
  - {find: r_n, by: curved.neutral_radius}
  - {find: R, as: (r_i + r_o)/2, say: The centroid is at mid-depth.}
  - {find: e, by: curved.shift, say: 'The neutral axis lies a little inside it. This is a small difference, so keep every digit.'}
  - {find: sigma_i, by: curved.stress, with: {r: r_i}}
  - {find: sigma_o, by: curved.stress, with: {r: r_o}, say: Put in the outer radius.}
  - {figure: {curved_bar_stress: {radii: [r_i, r_o], moment: M}}, for: sigma_o}
ask:
  r_n: {about: the radius of the neutral axis, unit: mm, marks: 3}
  e: {about: the distance from the neutral axis out to the centroid, unit: mm, marks: 1, same_part: true}
  sigma_i: {about: the stress at the inner fibre, unit: MPa, marks: 2.5, sense: [tensile, compressive]}
  sigma_o: {about: the stress at the outer fibre, unit: MPa, marks: 1.5, sense: [tensile, compressive], same_part: true}
mistakes:
  - {in: sigma_i, as: 6*M/(b*(r_o - r_i)^2), why: The formula for a straight beam was used.}
  - {in: [sigma_i, sigma_o], use: {r_n: R}, why: Distances were measured from the centroid instead of the neutral axis.}

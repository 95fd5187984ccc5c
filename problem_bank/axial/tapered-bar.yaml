format: 1
title: Extension of a tapered bar
level: 2
minutes: 8
materials: {metal: [mild-steel, steel, brass, aluminium]}
given:
  P: {about: pull, from: 0.3*metal.allowable*d_2^2, to: 0.75*metal.allowable*d_2^2, unit: kN, digits: 2}
  d_1: {about: larger diameter, from: 1.7*d_2, to: 2.6*d_2, step: 2 mm}
  d_2: {about: smaller diameter, from: 12 mm, to: 40 mm, step: 2 mm}
  L: {about: length, from: 400 mm, to: 1500 mm, step: 50 mm}
  E: {about: Young's modulus, value: metal.E}
require: [P > 0, d_1 >= d_2 > 0, L > 0, E > 0]
sensible: [0.15*metal.allowable <= sigma_max <= metal.allowable]
statement: >
  A round bar of {{ metal }} tapers uniformly from a diameter of {{ d_1 }} to {{ d_2 }} over a length of
  {{ L }}. It carries an axial pull of {{ P }}. Take $E$ = {{ E }}, and the stress as uniform on each section.
figure:
  axial_bar: {segments: [{length: L, diameter: d_1, end_diameter: d_2}], pull: P}
solution:
  - {find: A_2, by: sections.circle_area, with: {d: d_2}, say: 'Every section carries the whole pull, so the small end is the most stressed.'}
  - {find: sigma_max, by: axial.direct_stress, with: {A: A_2}}
  - say: The area varies, so add up the extensions of thin slices, with $x$ from the large end.
    show: \delta = \int_0^L \frac{4 P \, dx}{\pi E d^2}, \qquad d = d_1 - (d_1 - d_2) \frac{x}{L}
  - {find: delta, by: axial.tapered_extension, say: 'Since $d$ is linear in $x$, the integral of $dx/d^2$ is $L/(d_1 d_2)$.'}
ask:
  sigma_max: {about: the greatest stress in the bar, unit: MPa, marks: 2, sense: [tensile, compressive]}
  delta: {about: the extension of the bar, unit: mm, marks: 4}
mistakes:
  - {in: delta, as: 4*P*L/(pi*E*((d_1 + d_2)/2)^2), why: The bar was treated as uniform at its mean diameter.}
  - {in: A_2, use: {d_2: d_1}, why: The stress was found at the large end.}

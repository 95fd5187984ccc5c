format: 1
edition: 2
title: Ram that swells in its guide
level: 1
minutes: 10
tags: [elastic-constants]
us_working: kip-in
materials: {metal: [steel, alloy-steel, phosphor-bronze, aluminium, titanium]}
given:
  d: {about: diameter, from: 40 mm, to: 90 mm, step: 5 mm, us: {from: 1.5 in, to: 3.5 in, step: 0.25 in}}
  L: {about: length, from: 3*d, to: 5*d, step: 10 mm, us: {step: 0.5 in}}
  P: {about: thrust, from: 0.3*metal.allowable*d^2, to: 0.55*metal.allowable*d^2, unit: kN, digits: 2}
  c: {about: clearance on the diameter, from: 1.2*swelling, to: 1.9*swelling, step: 0.001 mm, us: {step: 0.0001 in}}
  E: {about: Young's modulus, value: metal.E}
  nu: {about: Poisson's ratio, value: metal.nu}
hidden:
  swelling: {value: 4*nu*P/(pi*d*E)}
symbols: {delta_L: \delta L, delta_d: \delta d, sigma_c: \sigma_0, P_c: P_0}
require: [d > 0, L > 0, P > 0, c > 0, E > 0, 0 < nu <= 0.5, delta_d < c]
sensible: [abs(sigma_c) <= 1.1*metal.allowable]
always: [d]
statement: >
  The ram of a press is a solid {{ metal }} cylinder of diameter {{ d }}{% if needs.L %} and length {{ L }}{% endif %}.
  It slides in a rigid guide{% if needs.c %}, whose bore is {{ c }} larger than the diameter of the unloaded ram{% endif %}.
  {% if needs.P %}In normal work it carries an axial thrust of {{ P }}, and does not touch the guide.{% endif %}
  Take $E$ = {{ E }}{% if needs.nu %} and $\nu$ = {{ nu }}{% endif %}.{% if needs.P %} Count an increase as positive.{% endif %}
figure:
  drawing:
    alt: A round ram, pushed at both ends, passes through a fixed guide with a small gap all round it.
    width: 56
    items:
      - {shape: [[0, -6], [56, -6], [56, 6], [0, 6]]}
      - {ground: [[40, 7.2], [22, 7.2]]}
      - {ground: [[22, -7.2], [40, -7.2]]}
      - {at: [31, 9], label: guide}
      - {push: right, at: [0, 0], label: $P$}
      - {push: left, at: [56, 0], label: $P$}
      - {dimension: [[19, -6], [19, 6]], label: '{{ d }}', offset: 0}
      - {dimension: [[0, -6], [56, -6]], label: '{{ L }}', offset: -9, when: needs.L}
convention: tension and increases are positive
solution:
  - {find: A, by: sections.circle_area, say: The area of the ram is}
  - {find: sigma, by: axial.direct_stress, with: {P: -P}, say: The thrust makes the stress negative., point: Compressive stress}
  - {find: epsilon, as: sigma/E, say: 'By Hooke''s law, the axial strain is', point: Axial strain by Hooke's law}
  - {find: delta_L, as: epsilon*L, say: That strain acts over the length., point: 'Change in length, with its sign'}
  - say: The ram becomes shorter and thicker than it was (dashed).
    figure: {strained_bar: {before: [L, d], after: [L + delta_L, d + delta_d]}}
    for: [delta_d, P_c]
  - {find: epsilon_t, by: axial.lateral_strain, points: [Poisson's ratio used, Sign opposite to the axial strain]}
  - {find: delta_d, as: epsilon_t*d, say: It acts across the diameter., point: Change in diameter}
  - find: sigma_c
    equation: c/d = -nu*sigma_c/E
    as: -E*c/(nu*d)
    say: The ram touches the guide when its diameter has grown by the whole clearance.
    points: [Lateral strain at contact, Axial stress at contact]
  - {find: P_c, as: -sigma_c*A, say: The thrust that causes this stress is, point: Thrust at contact}
  - {check: P*c/delta_d = P_c, say: The swelling is in proportion to the thrust.}
ask:
  delta_L: {about: the change in the length of the ram in normal work, unit: mm, marks: 3}
  delta_d: {about: the change in the diameter of the ram in normal work, unit: mm, marks: 3}
  P_c: {about: the size of the thrust at which the ram first touches the guide all round, unit: kN, marks: 3}
mistakes:
  - {use: {nu: 1}, why: 'The lateral strain was taken to be as large as the axial strain, with no Poisson''s ratio.', misses_point: true}
  - {in: epsilon_t, as: nu*epsilon, why: The lateral strain was given the sign of the axial strain.}
  - {in: sigma_c, use: {c: 2*c}, why: The clearance on the diameter was taken as a gap on each side.}

format: 1
title: Stresses and efficiency of a bolted lap joint
edition: 2
level: 2
minutes: 20
tags: [connections]
us_working: kip-in
given:
  m: {about: bolts in each outer row, one_of: [1, 2]}
  d: {about: bolt diameter, one_of: [12 mm, 16 mm, 20 mm, 22 mm], us: {one_of: [0.5 in, 0.625 in, 0.75 in, 0.875 in]}}
  d_h: {about: hole diameter, value: d + 2 mm, us: {value: d + 0.0625 in, step: 0.0625 in}}
  b: {about: width of the plates, from: 3*(m + 1)*d, to: 3.8*(m + 1)*d, step: 5 mm, us: {step: 0.25 in}}
  t: {about: thickness of the plates, from: 0.33*d, to: 0.6*d, step: 1 mm, us: {step: 0.0625 in}}
  P: {about: pull, from: (3*m + 1)*d^2*(40 MPa), to: (3*m + 1)*d^2*(70 MPa), unit: kN, digits: 2}
  tau_a: {about: allowable shear stress, from: 90 MPa, to: 140 MPa, step: 10 MPa, us: {from: 13 ksi, to: 20 ksi, step: 1 ksi}}
  sigma_ba: {about: allowable bearing stress, from: 200 MPa, to: 300 MPa, step: 10 MPa, us: {from: 30 ksi, to: 44 ksi, step: 2 ksi}}
  sigma_ta: {about: allowable tensile stress, from: 130 MPa, to: 160 MPa, step: 5 MPa, us: {from: 19 ksi, to: 24 ksi, step: 1 ksi}}
symbols: {sigma_ba: '\sigma_{b,a}', sigma_ta: '\sigma_{t,a}'}
require: [1 <= m <= 5, m == floor(m), d_h >= d > 0, b > (m + 1)*d_h, t > 0, P > 0, tau_a > 0, sigma_ba > 0, sigma_ta > 0]
sensible:
  - P <= 0.95*P_allow
  - eta >= 0.55
always: [m, d, b, t]
statement: >
  Two steel plates in the tie of a roof truss, each {{ b }} wide and {{ t }} thick, are lapped and joined by
  {{ 3*m + 1 }} bolts, in rows of {{ m }}, {{ m + 1 }} and {{ m }}. The bolts have a diameter of {{ d }}{% if needs.d_h %}, in holes of
  {{ d_h }}{% endif %}.{% if needs.P %} The tie carries a pull of {{ P }}.{% endif %} Assume that the bolts share the load
  equally, and ignore friction, bending and tearing at the ends of the plates.{% if needs.tau_a %} The allowable stresses are
  {{ tau_a }} for the bolts in shear, {{ sigma_ba }} in bearing and {{ sigma_ta }} for the plates in tension.{% endif %}
figure:
  lap_joint: {outer: m, width: b, thickness: t, load: P}
solution:
  - {find: n, as: m + (m + 1) + m, say: Count the bolts in the three rows.}
  - say: One plate bears on each end of a bolt, so every bolt has one shear plane, and carries an equal share of the pull.
    figure: {parted_pin: {load: P/n, shear: P/n}}
    point: 'Equal shares, in single shear'
  - {find: A_s, as: n*(pi*d^2/4), say: The whole area in shear is}
  - {find: tau, by: connections.average_shear, with: {V: P, A: A_s}, say: '', point: Shear stress}
  - {find: A_b, as: n*d*t, say: 'Each bolt bears on its projected area, which is its own diameter times the thickness of one plate.'}
  - {find: sigma_b, by: axial.direct_stress, with: {P: P, A: A_b}, say: '', point: Bearing on the projected area}
  - say: Cut the upper plate across row 1. No bolt has yet taken any load from it, so the metal beside the holes carries the whole pull.
    figure: {cut_at_holes: {load: P, stress: sigma_1, holes: m}}
    for: sigma_1
  - {find: A_1, by: connections.net_area, with: {n: m, d: d_h}, say: The net area at row 1 is, point: Net area at row 1}
  - {find: sigma_1, by: axial.direct_stress, with: {A: A_1}, say: '', point: Stress at row 1}
  - {find: A_2, by: connections.net_area, with: {n: m + 1, d: d_h}, say: Row 2 has one more hole.}
  - say: But row 1 has already passed its share to the other plate.
    figure: {cut_at_holes: {load: P, stress: sigma_2, holes: m + 1, passed: [m, P/n]}}
    point: Share of row 1 deducted
  - {find: sigma_2, equation: sigma_2*A_2 + m*P/n - P = 0, balance: F, say: '', point: Stress at row 2}
  - {find: P_s, as: tau_a*A_s, say: 'Find the pull that brings each stress to its limit: in shear, in bearing, and in tension at row 1.'}
  - {find: P_b, as: sigma_ba*A_b, say: '', point: Limits in shear and bearing}
  - {find: P_1, as: sigma_ta*A_1, say: ''}
  - {find: P_2, as: sigma_ta*A_2/(1 - m/n), say: 'Row 2 carries only the share $1 - m/n$ of the pull. Row 3 carries less still, and the lower plate is the same from its own end.', point: Limits at both rows}
  - {find: P_allow, lesser_of: {P_s: shear, P_b: bearing, P_1: tension at row 1, P_2: tension at row 2}, say: 'No limit may be passed, so take the least.', point: Least load chosen}
  - {find: eta, as: P_allow/(sigma_ta*b*t), say: Compare this with what a plate without holes could carry., point: Efficiency}
  - so: the pull of {{ P }} is {% if P <= P_allow %}within{% else %}more than{% endif %} the {{ P_allow }} that the joint may carry.
ask:
  tau: {about: the average shear stress in the bolts, unit: MPa, marks: 2}
  sigma_b: {about: the bearing stress between a bolt and a plate, unit: MPa, marks: 1}
  sigma_1: {about: the average tensile stress in the upper plate at row 1, unit: MPa, marks: 2}
  sigma_2: {about: the average tensile stress in the upper plate at row 2, unit: MPa, marks: 2}
  P_allow: {about: the allowable pull on the joint, unit: kN, marks: 3}
  eta: {about: 'the efficiency of the joint, which is its allowable pull as a percentage of that of a plate without holes', unit: '%', marks: 1}
mistakes:
  - {instead: {A_s: pi*d^2/4, A_b: d*t, sigma_2: P/A_2, P_2: sigma_ta*A_2}, why: 'The load was not shared: each bolt, and each row, was given the whole pull.', misses_point: true}
  - {in: A_s, as: 2*n*(pi*d^2/4), why: The bolts were taken to be in double shear.}
  - {instead: {sigma_2: P/A_2, P_2: sigma_ta*A_2}, why: Row 2 was given the whole pull.}
  - {instead: {A_1: b*t, A_2: b*t}, why: The holes were not deducted.}

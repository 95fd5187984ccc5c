format: 1
title: Results of a tensile test
level: 1
minutes: 10
materials: {metal: [mild-steel, steel]}
given:
  d: {about: diameter, from: 10 mm, to: 20 mm, step: 1 mm}
  L: {about: gauge length, from: 5*d, to: 10*d, step: 10 mm}
  P: {about: load in the linear range, from: 0.5*P_e, to: 0.85*P_e, unit: kN, digits: 2}
  delta: {about: extension under P, value: P*L/(area*metal.E), step: 0.001 mm, us: {step: 0.0001 in}}
  P_e: {about: load at the elastic limit, from: metal.yield_stress*area, to: 1.15*metal.yield_stress*area, unit: kN, digits: 3}
  P_u: {about: greatest load, from: metal.ultimate*area, to: 1.12*metal.ultimate*area, unit: kN, digits: 3}
  delta_f: {about: extension at fracture, from: 0.18*L, to: 0.3*L, step: 0.5 mm}
  d_f: {about: neck diameter, from: 0.62*d, to: 0.78*d, step: 0.1 mm}
hidden:
  area: {value: pi*d^2/4}
symbols: {elongation: e_f, area_reduction: q_f}
require: [0 < P <= P_e < P_u, 0 < d_f < d, 0 < delta < delta_f, L > 0]
sensible: [0.9*metal.E <= E <= 1.1*metal.E, 0.8*metal.yield_stress <= sigma_e <= 1.4*metal.yield_stress]
statement: >
  A {{ metal }} specimen of diameter {{ d }} and gauge length {{ L }} is tested in tension. Under
  {{ P }} its gauge length extends by {{ delta }}. It reaches its elastic limit at {{ P_e }}, and
  the greatest load is {{ P_u }}. After fracture the gauge length has grown by {{ delta_f }}, and the
  diameter at the neck is {{ d_f }}. Base all stresses on the original area.
figure:
  axial_bar: {segments: [{length: L, diameter: d}], pull: P}
solution:
  - {find: A, by: sections.circle_area}
  - {find: sigma_e, by: axial.direct_stress, with: {P: P_e}}
  - {find: sigma, by: axial.direct_stress, say: The first reading lies in the linear range. Its stress is}
  - {find: epsilon, by: axial.strain}
  - {find: E, by: axial.hooke}
  - {find: sigma_u, by: axial.direct_stress, with: {P: P_u}, say: The ultimate stress is the greatest load over the original area.}
  - {find: elongation, by: axial.strain, with: {delta: delta_f}, say: The elongation is the strain at fracture.}
  - {find: area_reduction, as: (d^2 - d_f^2)/d^2, say: Areas are in proportion to the squares of their diameters.}
ask:
  sigma_e: {about: the stress at the elastic limit, unit: MPa, marks: 1.5}
  E: {about: Young's modulus, unit: GPa, marks: 2.5}
  sigma_u: {about: the ultimate tensile stress, unit: MPa, marks: 1}
  elongation: {about: the percentage elongation, unit: '%', marks: 1}
  area_reduction: {about: the percentage reduction in area, unit: '%', marks: 1, same_part: true}
mistakes:
  - {in: sigma, use: {P: P_e}, why: The load at the elastic limit was paired with the earlier extension.}
  - {in: sigma_u, as: 4*P_u/(pi*d_f^2), why: The area of the neck was used.}
  - {in: area_reduction, as: (d - d_f)/d, why: The reduction in diameter was given.}

format: 1
title: Stress and twist of a solid shaft
level: 1
minutes: 7
materials: {metal: [mild-steel, steel, aluminium, brass]}
given:
  T: {about: torque, from: 0.35*capacity, to: 0.95*capacity, unit: N*m, digits: 2}
  d: {about: diameter, from: 25 mm, to: 80 mm, step: 5 mm}
  L: {about: length, from: 0.5 m, to: 2 m, step: 0.1 m, us: {from: 20 in, to: 80 in, step: 4 in}}
  G: {about: shear modulus, value: metal.G}
hidden:
  capacity: {about: torque at the allowable stress, value: metal.allowable_shear*pi*d^3/16}
require: [T > 0, d > 0, L > 0, G > 0]
sensible:
  - 0.2*metal.allowable_shear <= tau_max <= metal.allowable_shear
  - 0.5 deg <= theta <= 6 deg
  - L >= 8*d
statement: >
  A solid {{ metal }} shaft of diameter {{ d }} is {{ L }} long. Equal and opposite torques of
  {{ T }} act at its ends, and it stays elastic. Take $G$ = {{ G }}.
figure:
  shaft: {length: L, diameter: d, torque: T}
solution:
  - {find: J, by: sections.circle_polar}
  - {find: r, as: d/2, say: The shear stress is greatest at the surface.}
  - {find: tau_max, by: torsion.shear_stress}
  - {figure: {shaft_stresses: {outside: d, stress: tau_max}}, for: tau_max}
  - {find: theta, by: torsion.twist}
ask:
  J: {about: the polar second moment of area, unit: mm^4, marks: 1}
  tau_max: {about: the greatest shear stress, unit: MPa, marks: 2}
  theta: {about: the angle of twist between the ends, unit: deg, marks: 2}
mistakes:
  - {in: J, as: pi*d^4/64, why: The second moment about a diameter was used for the polar one.}
  - {in: r, as: d, why: The diameter was used for the radius.}
  - {in: theta, as: T*L/(G*J)*pi/180, why: The twist in radians was reported as degrees.}

format: 1
title: Solid and hollow shafts of equal strength
level: 2
minutes: 12
tags: [design]
materials: {metal: [mild-steel, steel]}
given:
  T: {about: torque, from: 2 kN*m, to: 40 kN*m, step: 0.5 kN*m, us: {from: 20 kip*in, to: 360 kip*in, step: 5 kip*in}}
  tau_allow: {about: allowable shear stress, from: 40 MPa, to: 80 MPa, step: 5 MPa}
  k: {about: bore over outer diameter, from: 0.55, to: 0.85, step: 0.05}
require: [T > 0, tau_allow > 0, 0 < k < 1]
sensible:
  - 25 mm <= d <= 300 mm
statement: >
  A shaft is to carry a torque of {{ T }} at a greatest shear stress of exactly {{ tau_allow }}. It
  may be solid, or hollow with a bore of $k$ = {{ k }} times its outer diameter. The two designs are
  of the same {{ metal }} and the same length. Do not round to stock sizes.
figure:
  solid_and_hollow_shafts: {diameter: d, outside: d_o, bore: k*d_o}
symbols: {diameter_ratio: d/d_o, weight_ratio: W_s/W_h}
solution:
  - {find: d, by: torsion.solid_stress, with: {tau: tau_allow}}
  - {find: d_o, by: torsion.hollow_stress, with: {tau: tau_allow}}
  - find: diameter_ratio
    as: cbrt(1 - k^4)
    say: The two shafts have the same torque and stress, so $d^3 = d_o^3 (1 - k^4)$. The ratio depends on $k$ alone.
  - {find: A_s, by: sections.circle_area, say: 'With the same material and length, weight goes as area. The solid shaft is a circle.'}
  - {find: d_i, as: k*d_o, say: The bore is the given fraction of the outer diameter.}
  - {find: A_h, by: sections.tube_area, say: The hollow shaft is a ring.}
  - {find: weight_ratio, as: A_s/A_h, say: 'The solid shaft is the heavier, because its core is lightly stressed.'}
ask:
  d: {about: the diameter of the solid shaft, unit: mm, marks: 2}
  d_o: {about: the outer diameter of the hollow shaft, unit: mm, marks: 3}
  diameter_ratio: {about: the ratio of the solid shaft's diameter to the hollow shaft's outer diameter, marks: 1}
  weight_ratio: {about: the ratio of the solid shaft's weight to the hollow shaft's, marks: 2}
mistakes:
  - {in: [d, d_o], use: {T: 2*T}, why: The section modulus for bending was used for the polar one.}
  - {in: d_o, as: cbrt(16*T/(pi*tau_allow*(1 - k^3))), why: 'The polar modulus was taken as $\pi (d_o^3 - d_i^3)/16$.'}
  - {in: weight_ratio, as: A_h/A_s, why: The ratio of the weights was inverted.}

format: 1
edition: 2
title: Shaft of three materials
level: 2
minutes: 20
tags: [stepped, diagrams]
us_working: kip-in
materials: {light: aluminium, middle: [brass, phosphor-bronze], strong: [mild-steel, steel]}
given:
  L_1: {about: length of $AB$, from: 0.4 m, to: 0.6 m, step: 0.1 m, us: {from: 16 in, to: 24 in, step: 2 in}}
  L_2: {about: length of $BC$, from: 0.6 m, to: 1 m, step: 0.1 m, us: {from: 24 in, to: 40 in, step: 2 in}}
  L_3: {about: length of $CD$, from: 0.4 m, to: 0.8 m, step: 0.1 m, us: {from: 16 in, to: 32 in, step: 2 in}}
  d_o: {about: outer diameter of $AB$, from: 60 mm, to: 75 mm, step: 5 mm, us: {from: 2.5 in, to: 3 in, step: 0.25 in}}
  d_i: {about: bore of $AB$, from: 0.65*d_o, to: 0.82*d_o, step: 5 mm, us: {step: 0.25 in}}
  d_2: {about: diameter of $BC$, from: 42 mm, to: 54 mm, step: 2 mm, us: {from: 1.625 in, to: 2.125 in, step: 0.125 in}}
  d_3: {about: diameter of $CD$, from: 30 mm, to: 38 mm, step: 2 mm, us: {from: 1.125 in, to: 1.5 in, step: 0.125 in}}
  T_B: {about: torque at $B$, from: T_C + T_D + 400 N*m, to: T_C + T_D + 1000 N*m, step: 100 N*m, us: {from: T_C + T_D + 4 kip*in, to: T_C + T_D + 9 kip*in, step: 1 kip*in}}
  T_C: {about: torque at $C$, from: 400 N*m, to: 800 N*m, step: 50 N*m, us: {from: 3.5 kip*in, to: 7 kip*in, step: 0.5 kip*in}}
  T_D: {about: torque at $D$, from: 300 N*m, to: 600 N*m, step: 50 N*m, us: {from: 2.5 kip*in, to: 5.5 kip*in, step: 0.5 kip*in}}
sensible:
  - 12 MPa <= tau_AB <= light.allowable_shear
  - tau_BC <= 65 MPa
  - tau_CD <= strong.allowable_shear
  - phi_C >= 0.4 deg
story: The control shaft of a sluice is locked at one end, while levers load it at three points.
shaft:
  points: {A: 0 m, B: L_1, C: L_1 + L_2, D: L_1 + L_2 + L_3}
  segments:
    AB: {section: {tube: [d_o, d_i]}, material: light}
    BC: {section: {circle: d_2}, material: middle}
    CD: {section: {circle: d_3}, material: strong}
  torques: {B: -T_B, C: T_C, D: T_D}
  supports: {A: fixed}
parts: [diagram, tau_max, phi_C, phi_D]
marks: {diagram: 4, tau_max: 3, phi_C: 3, phi_D: 2}
solution:
  - so: $AB$ twists against the other two segments, and takes {{ abs(phi_AB) | deg }} off the rotation of $D$.
    when: phi_AB < 0 < min(phi_BC, phi_CD, phi_D)
    needs: phi_D
mistakes:
  - {slip: modulus, why: One modulus was used for the whole shaft., misses_point: true}

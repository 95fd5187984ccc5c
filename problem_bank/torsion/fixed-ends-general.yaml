format: 1
edition: 2
title: Shaft of two materials, forced into line and loaded
level: 3
minutes: 28
tags: [indeterminate, diagrams]
us_working: kip-in
materials: {first: [mild-steel, steel], second: [aluminium, brass]}
given:
  L_1: {about: length of $AB$, from: 0.4 m, to: 0.8 m, step: 0.1 m, us: {from: 16 in, to: 32 in, step: 2 in}}
  L_2: {about: length of $BC$, from: 0.4 m, to: 0.8 m, step: 0.1 m, us: {from: 16 in, to: 32 in, step: 2 in}}
  L_3: {about: length of $CD$, from: 0.6 m, to: 1 m, step: 0.1 m, us: {from: 24 in, to: 40 in, step: 2 in}}
  d: {about: diameter of $AC$, from: 45 mm, to: 55 mm, step: 5 mm, us: {from: 1.75 in, to: 2.25 in, step: 0.125 in}}
  d_o: {about: outer diameter of $CD$, from: 65 mm, to: 80 mm, step: 5 mm, us: {from: 2.5 in, to: 3.25 in, step: 0.25 in}}
  d_i: {about: bore of $CD$, from: 0.68*d_o, to: 0.82*d_o, step: 5 mm, us: {step: 0.25 in}}
  T_B: {about: torque at $B$, from: 900 N*m, to: 1800 N*m, step: 100 N*m, us: {from: 8 kip*in, to: 16 kip*in, step: 1 kip*in}}
  T_C: {about: torque at $C$, from: 900 N*m, to: 1800 N*m, step: 100 N*m, us: {from: 8 kip*in, to: 16 kip*in, step: 1 kip*in}}
  beta: {about: misfit at $D$, from: 0.5 deg, to: 1.5 deg, step: 0.25 deg}
sensible:
  - max(tau_AB, tau_BC) <= first.allowable_shear
  - tau_CD <= second.allowable_shear
  - min(abs(T_AB), abs(T_BC)) >= 0.25*T_B
story: >
  A torsion bar is bolted between two bulkheads. The flange at $D$ was drilled out of line, so that end is
  twisted back into line and bolted before the two levers are loaded.
shaft:
  points: {A: 0 m, B: L_1, C: L_1 + L_2, D: L_1 + L_2 + L_3}
  segments:
    AC: {section: {circle: d}, material: first}
    CD: {section: {tube: [d_o, d_i]}, material: second, misfit: beta}
  torques: {B: T_B, C: T_C}
  supports: {A: fixed, D: fixed}
parts: [R_A, R_D, diagram, tau_max]
marks: {R_A: 2, R_D: 5, diagram: 4, tau_max: 3}
ask:
  R_A: {us: kip*in}
  R_D: {us: kip*in}
mistakes:
  - {use: {beta: 0*beta}, why: The misfit was ignored., misses_point: true}

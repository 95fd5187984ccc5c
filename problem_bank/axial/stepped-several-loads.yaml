format: 1
edition: 2
title: Stepped rod of three materials
level: 2
minutes: 18
tags: [stepped, diagrams]
materials: {light: aluminium, middle: [brass, copper], strong: [mild-steel, steel]}
given:
  L_1: {about: length of $AB$, from: 300 mm, to: 600 mm, step: 50 mm, us: {from: 12 in, to: 24 in, step: 2 in}}
  L_2: {about: length of $BC$, from: 250 mm, to: 450 mm, step: 50 mm, us: {from: 10 in, to: 18 in, step: 2 in}}
  L_3: {about: length of $CD$, from: 300 mm, to: 600 mm, step: 50 mm, us: {from: 12 in, to: 24 in, step: 2 in}}
  d_o: {about: outer diameter of $AB$, from: 45 mm, to: 60 mm, step: 5 mm, us: {from: 1.75 in, to: 2.5 in, step: 0.25 in}}
  d_i: {about: bore of $AB$, from: 0.65*d_o, to: 0.82*d_o, step: 5 mm, us: {step: 0.125 in}}
  d_2: {about: diameter of $BC$, from: 28 mm, to: 36 mm, step: 2 mm, us: {from: 1.125 in, to: 1.5 in, step: 0.125 in}}
  d_3: {about: diameter of $CD$, from: 16 mm, to: 24 mm, step: 2 mm, us: {from: 0.625 in, to: 1 in, step: 0.125 in}}
  P_B: {about: load at $B$, from: 60 kN, to: 130 kN, step: 5 kN, us: {from: 14 kip, to: 30 kip, step: 1 kip}}
  P_C: {about: load at $C$, from: P_D + 25 kN, to: P_D + 55 kN, step: 5 kN, us: {from: P_D + 6 kip, to: P_D + 12 kip, step: 1 kip}}
  P_D: {about: load at $D$, from: 20 kN, to: 45 kN, step: 5 kN, us: {from: 4 kip, to: 10 kip, step: 1 kip}}
sensible:
  - 25 MPa <= sigma_AB <= light.allowable
  - abs(sigma_BC) <= middle.allowable
  - sigma_CD <= strong.allowable
  - min(abs(u_C), abs(u_D)) >= 0.25*delta_AB
story: The operating rod of a stamping press is made of three lengths, joined by thin collars.
bar:
  points: {A: 0 mm, B: L_1, C: L_1 + L_2, D: L_1 + L_2 + L_3}
  segments:
    AB: {section: {tube: [d_o, d_i]}, material: light}
    BC: {section: {circle: d_2}, material: middle}
    CD: {section: {circle: d_3}, material: strong}
  loads: {B: P_B, C: -P_C, D: P_D}
  supports: {A: fixed}
parts: [diagram, sigma_AB, sigma_BC, sigma_CD, u_C, u_D]
marks: {diagram: 4, sigma_AB: 1, sigma_BC: 1, sigma_CD: 1, u_C: 3, u_D: 2}
mistakes:
  - {slip: nearest, why: 'Each segment was given only the load at its own end, not all those beyond it.', misses_point: true}

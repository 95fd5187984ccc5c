format: 1
edition: 2
title: Two bars in line, heated between walls
level: 2
minutes: 18
tags: [thermal, indeterminate]
materials: {first: [copper, brass], second: aluminium}
given:
  L_1: {about: length of $AB$, from: 200 mm, to: 450 mm, step: 25 mm, us: {from: 8 in, to: 18 in, step: 1 in}}
  L_2: {about: length of $BC$, from: 250 mm, to: 500 mm, step: 25 mm, us: {from: 10 in, to: 20 in, step: 1 in}}
  d_1: {about: diameter of $AB$, from: 24 mm, to: 40 mm, step: 2 mm, us: {from: 1 in, to: 1.5 in, step: 0.125 in}}
  d_2: {about: diameter of $BC$, from: 1.3*d_1, to: 1.8*d_1, step: 5 mm, us: {step: 0.25 in}}
  dT: {about: rise in temperature, from: 20 degC, to: 42 degC, step: 2 degC, us: {from: 35 degF, to: 75 degF, step: 5 degF}}
symbols: {dT: \Delta T}
sensible:
  - abs(sigma_AB) <= first.allowable
  - abs(u_B) >= 0.3*e_AB
story: Two conductors are joined end to end between the rigid terminals of a switchboard, and the current warms them.
bar:
  points: {A: 0 mm, B: L_1, C: L_1 + L_2}
  segments:
    AB: {section: {circle: d_1}, material: first}
    BC: {section: {circle: d_2}, material: second}
  heat: dT
  supports: {A: fixed, C: fixed}
parts: [R_C, sigma_AB, sigma_BC, u_B]
marks: {R_C: 6, sigma_AB: 2, sigma_BC: 2, u_B: 2}
mistakes:
  - instead: {sigma_AB: -E_AB*alpha_AB*dT, sigma_BC: -E_BC*alpha_BC*dT, R_C: -A_BC*E_BC*alpha_BC*dT, u_B: 0*L_1}
    why: Each segment was taken to keep its own length, though only their sum is fixed.
    misses_point: true
  - {in: u_B, as: alpha_AB*dT*L_1, why: The elastic shortening of $AB$ was left out.}

format: 1
edition: 2
title: Bar that meets a stop under load
level: 3
minutes: 22
tags: [indeterminate]
materials: {first: [aluminium, brass], second: [mild-steel, steel]}
given:
  L_1: {about: length of $AB$, from: 600 mm, to: 1000 mm, step: 50 mm, us: {from: 24 in, to: 40 in, step: 2 in}}
  L_2: {about: length of $BC$, from: 300 mm, to: 500 mm, step: 50 mm, us: {from: 12 in, to: 20 in, step: 2 in}}
  d_1: {about: diameter of $AB$, from: 36 mm, to: 50 mm, step: 2 mm, us: {from: 1.5 in, to: 2 in, step: 0.125 in}}
  d_2: {about: diameter of $BC$, from: 24 mm, to: 32 mm, step: 2 mm, us: {from: 1 in, to: 1.25 in, step: 0.125 in}}
  g: {about: gap, from: 0.25 mm, to: 0.6 mm, step: 0.05 mm, us: {from: 0.01 in, to: 0.024 in, step: 0.002 in}}
  P: {about: load at $B$, from: 100 kN, to: 220 kN, step: 5 kN, us: {from: 24 kip, to: 50 kip, step: 1 kip}}
sensible:
  - 1.4 <= P/P_0 <= 3.5
  - sigma_AB <= first.allowable
  - abs(sigma_BC) <= second.allowable
story: An overload stop protects the pull rod of a testing machine, which is loaded through a collar.
bar:
  points: {A: 0 mm, B: L_1, C: L_1 + L_2}
  segments:
    AB: {section: {circle: d_1}, material: first}
    BC: {section: {circle: d_2}, material: second}
  loads: {B: P}
  supports: {A: fixed, C: {gap: g}}
parts: [R_A, R_C, sigma_AB, sigma_BC, P_0]
marks: {R_A: 2, R_C: 6, sigma_AB: 2, sigma_BC: 2, P_0: 2}
solution:
  - find: P_0
    equation: P_0*f_AB = g
    say: Until the gap closes, $BC$ carries nothing, and $C$ moves only as far as $AB$ stretches.
    points: [Only $AB$ stretches, Load that closes the gap]
ask:
  P_0: {about: the load at $B$ that would just close the gap, unit: kN}
mistakes:
  - {slip: gap, why: 'The gap was ignored, as if both ends were fixed.', misses_point: true}
  - {in: P_0, as: g/(f_AB + f_BC), why: Both segments were taken to stretch before the gap closes.}

format: 1
edition: 2
title: Internal forces and moments in a bent pipe
level: 2
minutes: 15
tags: [three-dimensional, statics]
working: N-m
us_working: lbf-ft
given:
  a: {about: length of $AB$, from: 0.6 m, to: 1.4 m, step: 0.1 m, us: {from: 2 ft, to: 4.5 ft, step: 0.5 ft}}
  b: {about: length of $BC$, from: 0.5 m, to: 1.2 m, step: 0.1 m, us: {from: 1.5 ft, to: 4 ft, step: 0.5 ft}}
  c: {about: length of $CD$, from: 0.4 m, to: 0.9 m, step: 0.1 m, us: {from: 1.5 ft, to: 3 ft, step: 0.5 ft}}
  w: {about: weight per unit length, from: 100 N/m, to: 180 N/m, step: 10 N/m, us: {from: 7 lbf/ft, to: 12 lbf/ft, step: 1 lbf/ft}}
  F_x: {about: force, from: 150 N, to: 500 N, step: 10 N, either_sign: true, us: {from: 30 lbf, to: 110 lbf, step: 5 lbf}}
  F_z: {about: force, from: 150 N, to: 500 N, step: 10 N, either_sign: true, us: {from: 30 lbf, to: 110 lbf, step: 5 lbf}}
require: [a > 0, b > 0, c > 0, w >= 0]
sensible:
  - abs(T) >= 0.15*M
  - min(abs(M_y), abs(M_z)) >= 0.2*M
always: [a, b, c, w, F_x, F_z]
structure:
  arm: {points: [A, B, C, D], legs: {x: a, -z: b, -y: c}, forces: {x: F_x, z: F_z}, weights: [W_1, W_2, W_3]}
statement: >
  The filling pipe at a tanker bay is fixed in a wall, and weighs {{ w }}. Its legs $AB$ = {{ a }} and
  $BC$ = {{ b }} are horizontal, $CD$ = {{ c }} hangs straight down, and the bends are right angles. A hose drags on
  the end $D$ with horizontal forces $F_x$ = {{ F_x }} and $F_z$ = {{ F_z }}. Consider the section at $A$. Tension is
  positive, and so is a torque whose right-hand vector points out of the cut face.
figure:
  bent_arm: {}
convention: tension is positive
solution:
  - {find: W_1, as: w*a, say: The weight of each leg acts at its middle.}
  - {find: W_2, as: w*b, say: ''}
  - {find: W_3, as: w*c, say: '', point: Weight of each leg}
  - do: combined.arm_resultants
  - {find: V, as: sqrt(V_y^2 + V_z^2), say: 'The two shear forces lie in the section at right angles, and add as vectors.', points: [Both shear components, Resultant shear force]}
  - {find: M, as: sqrt(M_y^2 + M_z^2), say: 'The two bending moments add as vectors. The torque twists the pipe, and is kept apart.', points: [Torque kept out of the sum, Resultant bending moment]}
  - check: T + V_z*c = (V_y + W_1 + W_2/2)*b
    say: Moments about a line through $D$ parallel to $x$ must balance too.
ask:
  N: {about: the axial force, unit: N, marks: 1, sense: [tensile, compressive]}
  V: {about: the size of the resultant shear force, unit: N, marks: 3, same_part: true}
  T: {about: 'the torque, with its sign', unit: N*m, us: lbf*ft, marks: 2}
  M: {about: the size of the resultant bending moment, unit: N*m, us: lbf*ft, marks: 4}
mistakes:
  - instead: {T: 0*F_z*c, M_y: -F_z*a, M_z: -(W_1/2 + W_2 + W_3)*a}
    why: The loads were moved to $B$ without the couples that this adds.
    misses_point: true
  - {in: M, as: sqrt(T^2 + M_y^2 + M_z^2), why: The torque was counted as part of the bending moment.}
  - {in: M, as: abs(M_y) + abs(M_z), why: 'The two bending moments were added as numbers, not as vectors.'}
  - {use: {w: 0*w}, when: w > 0, why: The weight of the pipe was left out.}

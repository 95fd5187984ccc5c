format: 1
edition: 2
title: The moment, from the area under the shear
kind: concept
level: 2
minutes: 2
tags: [diagrams]
working: kN-m
given:
  a: {one_of: [2 m, 4 m], us: {one_of: [4 ft, 6 ft, 10 ft]}}
  V_A: {from: 7 kN, to: 14 kN, step: 1 kN, us: {from: 7 kip, to: 14 kip, step: 1 kip}}
  V_B: {from: 1 kN, to: 5 kN, step: 1 kN, either_sign: true, us: {from: 1 kip, to: 5 kip, step: 1 kip}}
  M_A: {from: 5 kN*m, to: 30 kN*m, step: 5 kN*m, either_sign: true, us: {from: 10 kip*ft, to: 60 kip*ft, step: 10 kip*ft}}
require: [V_A > V_B]
statement: >
  Along a beam, the shear force falls linearly from {{ V_A }} at $A$ to {{ V_B }} at $B$, which is
  {{ a }} to the right. No couple acts between them, and the signs are such that $dM/dx = V$. The
  bending moment at $A$ is {{ M_A }}. What is it at $B$?
solution:
  - find: M_B
    as: M_A + (V_A + V_B)*a/2
    say: >
      The moment changes by the area under the shear diagram, which is the mean shear times the length
      $a$.
options:
  - '{{ M_B }}'
  - text: '{{ M_B - M_A }}'
    why: The area was taken for the moment itself. It is only the change from $A$ to $B$.
  - text: '{{ M_A + V_A*a }}'
    why: The shear at $A$ was used for the whole length, which leaves out the load between the points.
  - text: '{{ 2*M_A - M_B }}'
    when: M_A >= 0
    why: The moment was made to fall because the shear falls. It rises wherever the shear is positive.
  - text: '{{ M_A + V_B*a }}'
    why: The shear at $B$ was multiplied by the length. The area needs the mean shear.
  - text: '{{ M_A + (V_A + V_B)*a }}'
    when: M_A < 0
    why: The two shears were added but not halved, which counts the area twice.

format: 1
edition: 2
title: Beam with an inclined force on a bracket
level: 2
minutes: 22
tags: [diagrams, couple, axial-force]
given:
  a: {about: length $AB$, from: 1.2 m, to: 2.4 m, step: 0.2 m, us: {from: 4 ft, to: 8 ft, step: 1 ft}}
  b: {about: length $BC$, from: 1 m, to: 2 m, step: 0.2 m, us: {from: 4 ft, to: 7 ft, step: 1 ft}}
  c: {about: length $CD$, from: 1 m, to: 1.8 m, step: 0.2 m, us: {from: 3 ft, to: 6 ft, step: 1 ft}}
  e: {about: height of the bracket, from: 0.4 m, to: 0.8 m, step: 0.1 m, us: {from: 1.5 ft, to: 2.5 ft, step: 0.5 ft}}
  F: {about: force of the ram, from: 20 kN, to: 50 kN, step: 2 kN, us: {from: 5 kip, to: 12 kip, step: 0.5 kip}}
  alpha: {about: its angle, one_of: [25 deg, 30 deg, 35 deg, 40 deg, 50 deg]}
  P: {about: load at $C$, from: 8 kN, to: 24 kN, step: 2 kN, us: {from: 2 kip, to: 6 kip, step: 0.5 kip}}
sensible:
  - abs(R_D - P) >= 0.15*R_D
  - R_A >= 0.25*R_D
story: >
  In a test rig, a hydraulic ram pushes on a rigid bracket welded to a beam. The ram's pump stands on
  the same beam. The height of the bracket is measured from the beam's axis. Neglect the weights of
  the beam and the bracket.
beam:
  points: {A: 0 m, B: a, C: a + b, D: a + b + c}
  supports: {A: pin, D: roller}
  loads:
    - {point: F, at: B, angle: alpha, offset: e}
    - {point: P, at: C}
parts: [H_A, R_A, R_D, M_B_left, M_B_right, diagrams]
marks: {H_A: 2, R_A: 1.5, R_D: 1.5, M_B_left: 1, M_B_right: 1, diagrams: 5}
solution:
  - so: >
      the moment jumps at $B$ by the couple from the bracket. The horizontal part of the ram's force is
      carried to the pin by $AB$ alone, as a tension of {{ -H_A }}.
    needs: [M_B_left, M_B_right]
    when: H_A < 0
mistakes:
  - {slip: no_bracket, why: The force was moved to the beam's axis without its couple., misses_point: true}
  - {slip: sine_for_cosine, why: The sine and cosine of the angle were exchanged.}

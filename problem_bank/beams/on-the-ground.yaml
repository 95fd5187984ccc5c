format: 1
edition: 2
title: Strip footing under three columns
level: 2
minutes: 20
tags: [diagrams, footing]
given:
  a: {about: projection at each end, from: 0.8 m, to: 1.4 m, step: 0.1 m, us: {from: 2.5 ft, to: 4.5 ft, step: 0.5 ft}}
  b: {about: spacing of the columns, from: 3 m, to: 5 m, step: 0.5 m, us: {from: 10 ft, to: 16 ft, step: 1 ft}}
  P: {about: load on each outer column, from: 200 kN, to: 500 kN, step: 20 kN, us: {from: 45 kip, to: 110 kip, step: 5 kip}}
  Q: {about: load on the middle column, from: 1.3*P, to: 1.8*P, step: 20 kN, us: {step: 5 kip}}
sensible:
  - M_C >= 0.08*P*b
  - -M_hog >= 0.3*max(M_B, M_C)
  - M_B >= 0.2*max(M_C, -M_hog)
story: >
  A stiff concrete footing spreads the loads of three columns over the soil. Its own weight passes
  straight into the ground, and may be left out.
beam:
  points: {A: 0 m, B: a, C: a + b, D: a + 2*b, E: 2*a + 2*b}
  supports: ground
  loads:
    - {point: P, at: B}
    - {point: Q, at: C}
    - {point: P, at: D}
parts: [q, M_B, M_C, M_hog, x_hog, diagrams]
marks: {q: 2, M_B: 1.5, M_C: 1.5, x_hog: 1.5, M_hog: 1.5, diagrams: 4}
ask:
  q: {about: the ground's reaction per unit length}
  M_hog: {about: the greatest hogging moment (with its sign)}
  x_hog: {about: the distance from $A$ to the nearer peak of hogging moment}
solution:
  - so: >
      the footing bends like a floor beam turned over: it needs steel at the bottom under the columns,
      and at the top between them.
    needs: [M_C, M_hog]
    when: M_C > 0 and M_hog < 0
mistakes:
  - instead: {M_B: (P + Q/2)*a, M_C: (P + Q/2)*(a + b) - P*b}
    why: The ground's reaction was put at the two ends, as if the footing were simply supported.
  - {in: q, as: (2*P + Q)/(2*b), why: The load was spread only between the outer columns.}
  - instead: {M_B: q*a^2, M_C: q*(a + b)^2 - P*b, M_hog: q*x_hog^2 - P*(x_hog - a)}
    why: The ground's push on the part cut off was put at its end, not at its middle.
    misses_point: true

format: 1
edition: 2
title: Propped cantilever with three kinds of load
level: 3
minutes: 28
tags: [diagrams, compatibility, varying-load, couple]
given:
  a: {about: length $AB$, from: 2.5 m, to: 4.5 m, step: 0.5 m, us: {from: 8 ft, to: 15 ft, step: 1 ft}}
  b: {about: length $BC$, from: 2 m, to: 3.5 m, step: 0.5 m, us: {from: 6 ft, to: 12 ft, step: 1 ft}}
  w_1: {about: intensity at $A$, from: 18 kN/m, to: 36 kN/m, step: 3 kN/m, us: {from: 1.2 kip/ft, to: 2.4 kip/ft, step: 0.3 kip/ft}}
  w_2: {about: load on $BC$, from: 8 kN/m, to: 16 kN/m, step: 1 kN/m, us: {from: 0.5 kip/ft, to: 1.1 kip/ft, step: 0.1 kip/ft}}
  M_0: {about: couple at $C$, from: 6 kN*m, to: 16 kN*m, step: 2 kN*m, us: {from: 5 kip*ft, to: 12 kip*ft, step: 1 kip*ft}}
sensible:
  - 0.15*abs(M_A) <= M_0 <= 0.45*abs(M_A)
  - (R_C^2/(2*w_2) - M_0) >= 0.2*abs(M_A)
story: >
  In a grain store, a floor beam carries a heap that slopes down from the wall, and a row of sacks
  beyond it. An edge beam twists against its outer end. Neglect the weight of both beams. You may
  quote the standard results in the table.
beam:
  points: {A: 0 m, B: a, C: a + b}
  supports: {A: fixed, C: roller}
  loads:
    - {varying: [w_1, 0], over: [A, B]}
    - {uniform: w_2, over: [B, C]}
    - {couple: M_0, at: C}
table:
  head: [Load on a cantilever of length $l$, Slope at the tip, Deflection at the tip]
  rows:
    - [Force $P$ at the tip, $P l^2/(2 E I)$, $P l^3/(3 E I)$]
    - [Couple $M$ at the tip, $M l/(E I)$, $M l^2/(2 E I)$]
    - ['Uniform $w$, over the whole length', $w l^3/(6 E I)$, $w l^4/(8 E I)$]
    - [From $w$ at the wall to zero at the tip, $w l^3/(24 E I)$, $w l^4/(30 E I)$]
method: superposition
parts: [R_C, R_A, M_A, diagrams]
marks: {R_C: 6, R_A: 2, M_A: 1, diagrams: 4}
ask:
  R_A: {same_part: false}
  M_A: {same_part: true}
solution:
  - say: >
      The formulas for $\delta_1$ and $\delta_2$ follow from the table. A load on $AB$ alone leaves $BC$ straight,
      so $C$ goes down by the deflection at $B$ plus $b$ times the slope there.
      The uniform load is one over $AC$, less one over $AB$.
    show:
      - EI\delta_1 = \frac{w_1 a^4}{30} + \frac{w_1 a^3}{24} b
      - EI\delta_2 = \frac{w_2 (a + b)^4}{8} - \left(\frac{w_2 a^4}{8} + \frac{w_2 a^3}{6} b\right)
    for: R_C
mistakes:
  - {slip: simple_spans, why: 'The fixing moment was ignored, as if the beam were simply supported.', misses_point: true}
  - {slip: triangle_reversed, why: The standard result for a load that grows away from the wall was used.}

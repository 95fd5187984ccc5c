format: 1
title: Deflection under a load, from the strain energy of a beam
level: 2
minutes: 14
tags: [beams]
working: kN-m
us_working: kip-in
materials: {metal: [mild-steel, steel]}
given:
  P: {about: load, from: 0.35*capacity, to: 0.9*capacity, unit: kN, digits: 2}
  L: {about: span, from: 4 m, to: 9 m, step: 0.5 m, us: {from: 12 ft, to: 30 ft, step: 1 ft}}
  a: {about: distance of the load from the left support, from: 0.2*L, to: 0.8*L, step: 0.25 m, us: {step: 1 ft}}
  E: {about: Young's modulus, value: metal.E}
  I: {about: second moment of area, from: 0.008*(L/24)^4, to: 0.008*(L/15)^4, unit: mm^4, digits: 2}
hidden:
  Z: {about: section modulus of a rolled I-section with this I, value: 2*I/(I/0.008)^(1/4)}
  capacity: {about: load at the allowable stress, value: metal.allowable*Z*L/(a*(L - a))}
require: [0 < a < L, P > 0, E > 0, I > 0]
sensible:
  - 0.2*metal.allowable <= M_max/Z <= metal.allowable
  - L/3000 <= delta <= L/200
structure:
  beam:
    points: {A: 0, C: a, B: L}
    supports: {A: pin, B: roller}
    loads:
      - {point: P, at: C}
  member:
    rigidity: E*I
    loads: [R_A, R_B]
    stretches:
      - {name: AC, over: [0, a], carries: R_A*x}
      - {name: BC, over: [0, b], carries: R_B*x}
statement: >
  A {{ metal }} beam $AB$ is simply supported over a span of {{ L }}. A load of {{ P }} is applied
  gradually at $C$, {{ a }} from $A$. Take $E$ = {{ E }} and $I$ = {{ I }}. Ignore the weight of the
  beam, and count only the strain energy of bending.
figure: beam
solution:
  - {do: beams.reactions}
  - do: beams.moment
    with: {find: M_max, at: C, say: The moment is greatest under the load. Take moments for the part to the SIDE of $C$.}
  - find: b
    as: L - a
    say: Measure $x$ inward from each support, so that $M = R_A x$ in $AC$ and $M = R_B x$ in $BC$. The length of $BC$ is
  - {do: energy.strain_energy}
  - {find: delta, by: energy.stored, with: {W: P}}
ask:
  M_max: {about: the greatest bending moment, unit: kN*m, marks: 2}
  U: {about: the strain energy stored in the beam, unit: J, marks: 5}
  delta: {prompt: Use the strain energy to find the deflection under the load, about: the deflection under the load, unit: mm, marks: 2}
mistakes:
  - {in: M_max, as: P*L/4, when: abs(a - L/2) > 0.08*L, why: The formula for a load at mid-span was used.}
  - {in: U, as: M_max^2*L/(2*E*I), why: The greatest moment was taken to act along the whole span.}
  - {in: delta, as: U/P, why: The work of the load was taken as $P \delta$ instead of $P \delta/2$.}

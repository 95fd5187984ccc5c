format: 1
edition: 2
title: Cantilever helped by a slack hanger rod
level: 3
minutes: 22
tags: [compatibility, gap]
materials: {metal: [mild-steel, steel]}
given:
  L: {about: length of the beam, from: 2.4 m, to: 3.6 m, step: 0.2 m, us: {from: 8 ft, to: 12 ft, step: 1 ft}}
  w: {about: uniform load, from: 12 kN/m, to: 28 kN/m, step: 2 kN/m, us: {from: 0.8 kip/ft, to: 2 kip/ft, step: 0.1 kip/ft}}
  E: {about: Young's modulus, value: metal.E}
  I: {about: second moment of area, from: 25*w*L^3/E, to: 42*w*L^3/E, step: 5e6 mm^4, us: {step: 10 in^4}}
  d: {about: diameter of the rod, one_of: [10 mm, 12 mm, 16 mm], us: {one_of: [0.375 in, 0.5 in, 0.625 in]}}
  h: {about: its length, from: 3 m, to: 5 m, step: 0.5 m, us: {from: 10 ft, to: 16 ft, step: 1 ft}}
  s: {about: gap, from: 1.5 mm, to: 4 mm, step: 0.5 mm, us: {from: 0.06 in, to: 0.16 in, step: 0.02 in}}
require: [L > 0, w > 0, I > 0, d > 0, h > 0, s >= 0, delta_0 > s]
sensible:
  - s <= 0.35*delta_0
  - f_r >= 0.12*f_b
  - sigma <= 0.6*metal.yield_stress
always: [L, w]
statement: >
  A {{ metal }} beam $AB$, {{ L }} long, is built in at $A$ to carry a gallery. A vertical rod of the same
  material{% if needs.d %}, of diameter {{ d }} and length {{ h }},{% endif %} hangs from a rigid roof at $C$ and
  passes through a hole at $B$. Before the beam is loaded, the nut on the end of the rod is
  {% if needs.s %}{{ s }}{% else %}a little way{% endif %} below the beam. The gallery then puts {{ w }} on the
  whole beam. Take $E$ = {{ E }} and, for the beam, $I$ = {{ I }}. Neglect the weights of the beam and the rod.
  Standard results for deflections may be quoted.
figure:
  hung_cantilever: {span: L, load: w, rod: h, diameter: d, gap: s}
convention: sagging moments and downward deflections are positive
solution:
  - find: delta_0
    as: w*L^4/(8*E*I)
    say: Without the rod the beam is a plain cantilever under a uniform load.
    points: [Standard result for the cantilever, Free deflection]
  - say: >
      The free deflection is more than the gap, so the beam lands on the nut. Statics cannot give the force $F$ between
      them, so take it as the redundant. It lifts the beam and stretches the rod.
    figure:
      free_body:
        of: the beam and the rod
        width: 85
        items:
          - {shape: [[0, 0], [60, 0], [60, 2.4], [0, 2.4]]}
          - {push: down, along: [[0, 2.4], [60, 2.4]], label: $w$}
          - {push: up, at: [0, 0], label: $R_A$}
          - {couple: clockwise, at: [-1, 1.2], side: left, label: $M_A$}
          - {push: up, at: [60, 0], label: $F$}
          - {dimension: [[0, -9], [60, -9]], offset: -3, label: $L$}
          - {label: $B$, at: [60, 1.2], side: right}
          - {shape: [[83, -6], [84, -6], [84, 8], [83, 8]]}
          - {pull: up, at: [83.5, 8], label: $F$, length: 6}
          - {pull: down, at: [83.5, -6], label: $F$, length: 6}
    needs: [delta_0]
    point: Gap closes; free bodies with $F$
  - {find: f_b, as: L^3/(3*E*I), say: Each unit of $F$ lifts the end of the cantilever by, point: Lift of the beam under $F$}
  - {find: A_r, as: pi*d^2/4, say: The area of the rod is}
  - {find: f_r, as: h/(A_r*E), say: Each unit of $F$ stretches it by, point: Stretch of the rod under $F$}
  - find: F
    equation: delta_0 - F*f_b = s + F*f_r
    as: (delta_0 - s)/(f_b + f_r)
    say: Compatibility. The end of the beam goes down by the gap and the stretch of the rod together.
    points: ['Compatibility, with gap and stretch', Force in the rod]
  - {find: sigma, by: axial.direct_stress, with: {P: F, A: A_r}, say: '', point: Stress in the rod}
  - find: M_A
    equation: M_A + w*L^2/2 - F*L = 0
    balance: M_A
    say: Take moments about $A$ for the beam, clockwise positive.
    points: [Moment equation with $F$, Moment at the wall]
  - {find: delta_B, as: s + F*f_r, say: The end of the beam follows the nut., point: Deflection of $B$}
  - check: delta_B = -M_A*L^2/(3*E*I) - w*L^4/(24*E*I)
    say: The first moment about $B$ of the beam's $M/EI$ diagram must give the same deflection.
  - so: >
      the rod takes {{ F | kN }}, where a rigid prop with no gap would take $3wL/8$ = {{ 3*w*L/8 | kN }}.
ask:
  delta_0: {about: how far $B$ would go down if there were no rod, unit: mm, marks: 2}
  F: {about: the force in the rod, unit: kN, marks: 5}
  sigma: {about: the tensile stress in the rod, unit: MPa, marks: 1, same_part: true}
  M_A: {about: 'the bending moment at the wall, taking sagging as positive', unit: kN*m, marks: 2, sense: [sagging, hogging]}
  delta_B: {about: how far $B$ goes down with the rod in place, unit: mm, marks: 1}
mistakes:
  - {in: F, as: (delta_0 - s)/f_b, why: The rod was taken as rigid., misses_point: true}
  - {in: F, as: delta_0/(f_b + f_r), when: s > 0, why: The gap was left out.}
  - {in: F, as: 3*w*L/8, why: The result for a rigid prop was quoted.}
  - {in: delta_0, as: w*L^4/(3*E*I), why: The whole load was put at the end of the cantilever.}

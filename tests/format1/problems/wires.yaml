format: 1
title: Two wires sharing a load
level: 2
minutes: 10
tags: [compound]
working: N-mm
materials: {one: steel, two: [brass, copper]}
given:
  W: {about: load, from: 2 kN, to: 9 kN, digits: 2, us: {from: 500 lbf, to: 2000 lbf, step: 50 lbf}}
  A: {from: 20 mm^2, to: 60 mm^2, step: 2 mm^2}
  L: {one_of: [1 m, 1.5 m, 2 m]}
  Delta_T: {from: 5 K, to: 20 K, step: 1 K, either_sign: true}
  E_1: {value: one.E}
  E_2: {value: two.E}
constants:
  sigma_a: {value: 80 MPa, us: {value: 12 ksi}}
  alpha: {value: 15e-6 /K}
hidden:
  gap: {value: L/4}
symbols: {A_min: 'A_{0}'}
require: [A > 0]
sensible: [P_1/A <= one.allowable]
statement: >
  A {{ one }} wire ($E$ = {{ E_1 }}) and {{ two | a }} wire ($E$ = {{ E_2 }}), each {{ L }} long and of area {{ A }},
  stretch equally under {{ W }}. They are {% if Delta_T > 0 %}warmed{% else %}cooled{% endif %} by {{ abs(Delta_T) }}; take
  $\alpha$ = {{ alpha }} for both. The steel may be stressed to {{ sigma_a }}.
figure:
  drawing:
    alt: Two wires holding a bar.
    height: 25
    items:
      - {ground: [[2*gap, L], [-gap, L]]}
      - {line: [[0, L], [0, 0], [gap, 0], [gap, L]]}
      - {arrow: [[gap/2, 0], [gap/2, -gap]]}
      - {dimension: [[0, 0], [0, L]], label: '{{ L }}'}
convention: tension is positive
solution:
  - find: [P_1, P_2]
    together:
      - {equation: P_1 + P_2 = W, say: The wires carry the load between them.}
      - {equation: P_1/(A*E_1) = P_2/(A*E_2), say: Their strains are equal.}
  - {find: delta, by: axial.thermal_and_elastic, with: {sigma: P_1/A, E: E_1}}
  - {find: A_min, by: axial.direct_stress, with: {sigma: sigma_a, P: P_1, A: A_min}}
  - {find: A_stock, round_up: A_min, to: 5 mm^2}
  - {say: The stiffer wire needs more force for the same strain., for: why}
ask:
  P_1: {about: the force in the steel, unit: kN, marks: 3, sense: [tensile, compressive]}
  delta: {about: the change of length, unit: mm, marks: 2}
  A_stock: {about: 'the area, in multiples of 5 square millimetres, that both wires should have', unit: mm^2}
  why: {explain: Say why the steel carries more}
mistakes:
  - {in: P_1, as: W/2, why: The load was shared equally.}

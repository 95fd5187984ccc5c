format: 1
edition: 2
title: Buckling of the strut of a wall jib
level: 2
minutes: 16
tags: [euler, statics]
materials: {metal: [mild-steel, steel, aluminium]}
given:
  W: {about: load on the jib, from: 2 kN, to: 16 kN, step: 0.5 kN, us: {from: 0.5 kip, to: 3.6 kip, step: 0.1 kip}}
  a: {about: length $AB$, from: 1.2 m, to: 2.4 m, step: 0.1 m, us: {from: 48 in, to: 96 in, step: 6 in}}
  b: {about: length $BC$, from: 0.4*a, to: 0.8*a, step: 0.1 m, us: {step: 6 in}}
  h: {about: height $DA$, from: 0.55*a, to: 0.9*a, step: 0.1 m, us: {step: 6 in}}
  d_o: {about: outer diameter of the strut, from: 36 mm, to: 70 mm, step: 2 mm, us: {from: 1.5 in, to: 2.75 in, step: 0.125 in}}
  d_i: {about: bore of the strut, from: 0.75*d_o, to: 0.88*d_o, step: 2 mm, us: {step: 0.125 in}}
  E: {about: Young's modulus, value: metal.E}
  sigma_Y: {about: yield stress, value: metal.yield_stress}
  FS: {about: required factor of safety, one_of: [2, 2.5, 3]}
symbols: {FS: '\mathrm{FS}'}
require:
  - W > 0 and E > 0 and min(a, b, h) > 0
  - FS >= 1
  - 0 <= d_i < d_o
  - pi^2*E*(d_o^2 + d_i^2)/(16*(a^2 + h^2)) <= sigma_Y     # it buckles before it yields
sensible: [P_cr/A <= 0.7*sigma_Y, L/sqrt(I/A) <= 200, 1.3 <= n <= 5, abs(n/FS - 1) >= 0.1]
always: [a, b, h]
statement: >
  The stiff beam $ABC$ of a wall jib is pinned at $A$, and carries a hoist at $C${% if needs.W %} that pulls down with {{ W }}{% endif %}.
  It is propped by a straight {{ metal }} strut $BD$, whose ends are free to turn in every direction.{% if needs.d_o %} The
  strut is a tube of outer diameter {{ d_o }} and bore {{ d_i }}, with $E$ = {{ E }} and a yield stress of {{ sigma_Y }}.{% endif %}
  Ignore the weights of the members.
figure:
  drawing:
    alt: A level beam pinned to a wall, propped by a sloping strut, with a load at its tip.
    width: 62
    height: 36
    items:
      - {ground: [[-0.04*a, 0.14*a], [-0.04*a, -h - 0.14*a]]}
      - {shape: [[-0.04*a, 0.06*a], [0.03*a, 0.03*a], [0.03*a, -0.03*a], [-0.04*a, -0.06*a]], style: white}
      - {shape: [[-0.04*a, 0.06*a - h], [0.03*a, 0.03*a - h], [0.03*a, -0.03*a - h], [-0.04*a, -0.06*a - h]], style: white}
      - {shape: [[0, 0.025*a], [a + b, 0.025*a], [a + b, -0.025*a], [0, -0.025*a]]}
      - {shape: [[0, 0.02*a - h], [a, 0.02*a], [a, -0.02*a], [0, -0.02*a - h]]}
      - {circle: 0.02*a, at: [0, 0], style: white}
      - {circle: 0.02*a, at: [a, 0], style: white}
      - {circle: 0.02*a, at: [0, -h], style: white}
      - {at: [0.03*a, -0.04*a], label: $A$, side: below right}
      - {at: [a, -0.04*a], label: $B$, side: below right}
      - {at: [a + b, 0], label: $C$, side: right}
      - {at: [0.03*a, -h - 0.03*a], label: $D$, side: below right}
      - {pull: down, at: [a + b, -0.025*a], label: '{{ W }}'}
      - {dimension: [[0, 0.06*a], [a, 0.06*a]], offset: 5, label: '{{ a }}'}
      - {dimension: [[a, 0.06*a], [a + b, 0.06*a]], offset: 5, label: '{{ b }}'}
      - {dimension: [[-0.1*a, -h], [-0.1*a, 0]], offset: 4, label: '{{ h }}'}
solution:
  - {find: L, as: sqrt(a^2 + h^2), say: The length of the strut is, point: Length of the strut}
  - say: The strut is loaded only at its pins, so it pushes on the beam along its own line. The upward part of its force $F$ is $F h/L$.
    point: Free body of the beam
    for: [F, W_max]
    figure:
      free_body:
        of: the beam
        width: 55
        items:
          - {shape: [[0, 0.02*a], [a + b, 0.02*a], [a + b, -0.02*a], [0, -0.02*a]]}
          - {pull: down, at: [0, -0.02*a], label: $A_y$}
          - {pull: left, at: [0, 0], label: $A_x$}
          - {push: 'atan(h/a)', at: [a, -0.02*a], length: 13, label: $F$}
          - {pull: down, at: [a + b, -0.02*a], label: $W$}
          - {at: [0.02*a, -0.02*a], label: $A$, side: below right}
          - {at: [a, -0.02*a], label: $B$, side: below right}
          - {at: [a + b, 0], label: $C$, side: right}
          - {dimension: [[0, 0.02*a], [a, 0.02*a]], offset: 4, label: $a$}
          - {dimension: [[a, 0.02*a], [a + b, 0.02*a]], offset: 4, label: $b$}
  - find: F
    equation: F*(h/L)*a - W*(a + b) = 0
    balance: M_A
    as: W*(a + b)*L/(h*a)
    say: Take moments about $A$, anticlockwise positive, so that the force on that pin drops out.
    points: [Moment equation, Force in the strut]
  - {find: I, by: sections.tube_second_moment, say: The tube's second moment and area are, point: Second moment}
  - {find: A, by: sections.tube_area, say: ''}
  - {find: P_Y, as: sigma_Y*A, unit: kN, say: A short length of it would yield under}
  - {find: P_cr, by: columns.euler, with: {L_e: L}, needs: P_Y, say: 'Both ends are pinned, so the effective length is the whole length of the strut.', points: [Pinned ends, Euler load]}
  - {check: P_cr <= P_Y, say: "Euler's formula applies only if the strut is still elastic when it buckles."}
  - {find: n, as: P_cr/F, say: 'Compare the buckling load with the force in the strut, and not with the load on the jib.', points: [Strut's own force used, Factor of safety]}
  - {find: F_safe, by: columns.safe_load, with: {P: P_cr}, say: The strut may carry its buckling load over the required factor., point: Safe force in the strut}
  - find: W_max
    equation: F_safe*(h/L)*a - W_max*(a + b) = 0
    balance: M_A
    as: F_safe*h*a/(L*(a + b))
    say: Take moments about $A$, with that force in the strut.
    point: Greatest load on the jib
  - so: >
      the present load of {{ W }} is {% if W <= W_max %}within{% else %}over{% endif %} the limit, as its factor of safety of
      {{ n }} is {% if W <= W_max %}at least{% else %}below{% endif %} {{ FS }}.
ask:
  F: {about: the compressive force in the strut, unit: kN, marks: 4}
  P_cr: {about: the force at which the strut buckles, unit: kN, marks: 3}
  n: {about: the factor of safety against buckling of the strut, marks: 2}
  W_max: {about: 'the greatest load at $C$ for a factor of safety of {{ FS }} against buckling', unit: kN, marks: 2}
mistakes:
  - {instead: {F: W, W_max: F_safe}, why: 'The strut was taken to carry the load on the jib, with no statics.', misses_point: true}
  - {instead: {F: W*(a + b)/a, W_max: F_safe*a/(a + b)}, why: The upward part of the strut's force was taken for the whole.}
  - {in: P_cr, use: {L: a}, why: The level distance was used for the length of the strut.}
  - {in: I, as: pi*(d_o^4 - d_i^4)/32, why: The polar second moment was used.}

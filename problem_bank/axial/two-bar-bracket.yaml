format: 1
edition: 2
title: Movement of the joint of a two-bar bracket
level: 2
minutes: 20
tags: [truss]
us_working: kip-in
materials: {tie: [steel, mild-steel], strut: [aluminium, steel]}
given:
  a: {about: length of the strut, from: 1 m, to: 2 m, step: 0.1 m, us: {from: 40 in, to: 80 in, step: 4 in}}
  h: {about: height of $A$ above $C$, from: 0.5*a, to: 0.9*a, step: 0.1 m, us: {step: 4 in}}
  P: {about: load, from: 10 kN, to: 30 kN, step: 1 kN, us: {from: 2 kip, to: 7 kip, step: 0.25 kip}}
  d: {about: diameter of the tie, from: 16 mm, to: 24 mm, step: 2 mm, us: {from: 0.625 in, to: 1 in, step: 0.125 in}}
  d_o: {about: outer diameter of the strut, from: 50 mm, to: 70 mm, step: 5 mm, us: {from: 2 in, to: 2.75 in, step: 0.25 in}}
  d_i: {about: bore of the strut, from: d_o - 12 mm, to: d_o - 8 mm, step: 1 mm, us: {from: d_o - 0.5 in, to: d_o - 0.25 in, step: 0.125 in}}
  E_AB: {about: Young's modulus of the tie, value: tie.E}
  E_BC: {about: Young's modulus of the strut, value: strut.E}
symbols: {Delta_L_AB: '\Delta L_{AB}', Delta_L_BC: '\Delta L_{BC}', delta_B_x: \delta_H, delta_B: \delta_V}
require: [a > 0, h > 0, P > 0, d > 0, 0 < d_i < d_o, E_AB > 0, E_BC > 0]
sensible:
  - 60 MPa <= F_AB/A_AB <= tie.allowable
  - -2.5*F_BC <= pi^3*E_BC*(d_o^4 - d_i^4)/(64*a^2)     # well short of buckling
statement: >
  A hoist hangs from the joint $B$ of the pin-jointed wall bracket shown, and applies a load of {{ P }}.
  {% if needs.d %}The tie $AB$ is {{ tie | a }} rod of diameter {{ d }}, with $E$ = {{ E_AB }}.{% endif %}
  {% if needs.d_o %}The level strut $BC$ is {{ strut | a }} tube of outer diameter {{ d_o }} and bore {{ d_i }},
  with $E$ = {{ E_BC }}. It does not buckle.{% endif %}
  Ignore the weight of the members. Take tension{% if needs.d or needs.d_o %} and extension{% endif %} as positive.
figure:
  drawing:
    alt: A level strut CB and a sloping tie AB are pinned to a wall at C and A. A load hangs from B.
    width: 62
    height: 36
    items:
      - {ground: [[-0.05*a, h + 0.1*a], [-0.05*a, -0.1*a]]}
      - {shape: [[0, h], [-0.05*a, h + 0.035*a], [-0.05*a, h - 0.035*a]], style: white}
      - {shape: [[0, 0], [-0.05*a, 0.035*a], [-0.05*a, -0.035*a]], style: white}
      - {line: [[0, h], [a, 0], [0, 0]], style: thick}
      - {pull: down, at: [a, 0], label: '{{ P }}', length: 8}
      - {dimension: [[0, -0.03*a], [a, -0.03*a]], offset: -13, label: '{{ a }}'}
      - {dimension: [[-0.08*a, 0], [-0.08*a, h]], offset: 5, label: '{{ h }}'}
      - {circle: 0.016*a, at: [0, h], style: white}
      - {at: [0.02*a, h + 0.01*a], label: $A$, side: above right}
      - {circle: 0.016*a, at: [a, 0], style: white}
      - {at: [1.015*a, 0.015*a], label: $B$, side: above right}
      - {circle: 0.016*a, at: [0, 0], style: white}
      - {at: [0.02*a, 0.015*a], label: $C$, side: above right}
convention: tension, extension, and movements downward and to the right are positive
solution:
  - {find: alpha, as: atan(h/a), say: The slope of the tie is}
  - say: Cut out the joint $B$, and draw the force in each member as a tension.
    point: Free body of the joint
    for: [F_AB, F_BC]
    figure:
      free_body:
        of: the joint B
        width: 10
        items:
          - {pull: 145 deg, at: [0, 0], length: 17, label: '$F_{AB}$'}
          - {pull: left, at: [0, 0], length: 17, label: '$F_{BC}$'}
          - {pull: down, at: [0, 0], length: 9, label: $P$}
          - {circle: 9, at: [0, 0], angles: [145, 180], style: thin}
          - {at: [-8.6, 3.2], label: $\alpha$, side: left}
          - {circle: 0.7, at: [0, 0], style: white}
          - {at: [0.8, 0.8], label: $B$, side: above right}
  - {find: F_AB, equation: F_AB*sin(alpha) - P = 0, balance: F_y, say: Only the tie can hold the load up., point: 'Vertical balance, for the tie'}
  - {find: F_BC, equation: -F_AB*cos(alpha) - F_BC = 0, balance: F_x, say: The strut holds the joint away from the wall., point: 'Horizontal balance, for the strut'}
  - {find: L_AB, as: sqrt(a^2 + h^2), say: 'For the tie,'}
  - {find: A_AB, by: sections.circle_area, say: ''}
  - {find: Delta_L_AB, by: axial.extension, with: {P: F_AB, L: L_AB, A: A_AB, E: E_AB}, say: '', point: Extension of the tie}
  - {find: A_BC, by: sections.tube_area, say: 'For the strut,'}
  - {find: Delta_L_BC, by: axial.extension, with: {P: F_BC, L: a, A: A_BC, E: E_BC}, say: '', point: Shortening of the strut}
  - find: delta_B_x
    as: Delta_L_BC
    say: >
      A small swing of the level strut about $C$ moves $B$ only vertically. So the horizontal
      movement is the strut's own change of length.
    point: Horizontal movement from the strut
  - say: >
      Imagine the pin at $B$ taken out. The end of the tie moves to $B_1$, and that of the strut to
      $B_2$. Each member then swings about its pin in the wall until the ends meet, at $B'$. The swings
      are small, so each arc is drawn as a line at right angles to its member.
    points: [Changes of length laid off, Swings at right angles, New position of the joint]
    for: delta_B
    figure:
      drawing:
        alt: >
          The displacement diagram at B, much enlarged. Lines at right angles to the stretched tie and
          to the shortened strut meet below B, and a little nearer the wall.
        width: 60
        height: 42
        items:
          - {line: [[-20, 15], [0, 0], [-30, 0]], style: thin}
          - {at: [-20, 15], label: to $A$, side: left}
          - {at: [-30, 0], label: to $C$, side: left}
          - {circle: 19, at: [0, 0], angles: [143.13, 180], style: thin}
          - {at: [-18, 6], label: $\alpha$, side: left}
          - {arrow: [[0, 0], [12, -9]]}
          - {arrow: [[0, 0], [-12, 0]]}
          - {line: [[12, -9], [-12, -41], [-12, 0]], style: dashed}
          - {line: [[10, -7.5], [8.5, -9.5], [10.5, -11]], style: thin}
          - {line: [[-12, -2.5], [-14.5, -2.5], [-14.5, 0]], style: thin}
          - {at: [6, -4.5], label: '$\Delta L_{AB}$', side: above right}
          - {at: [-5, -0.5], label: '$|\delta_H|$', side: below}
          - {at: [-12, -22], label: $\delta_V$, side: left}
          - {at: [12, -9], label: $B_1$, side: right}
          - {at: [-12, 0], label: $B_2$}
          - {circle: 0.8, at: [0, 0], style: white}
          - {at: [0.8, 0.8], label: $B$, side: above right}
          - {circle: 0.8, at: [-12, -41], style: white}
          - {at: [-13, -41], label: $B'$, side: left}
  - find: delta_B
    equation: delta_B_x*cos(alpha) + delta_B*sin(alpha) = Delta_L_AB
    as: (Delta_L_AB - delta_B_x*cos(alpha))/sin(alpha)
    say: '*Compatibility.* Resolved along the tie, the two movements of $B$ must add up to its extension.'
    points: [Movements resolved along the tie, Strut's share with its sign, Vertical movement]
  - check: (F_AB*Delta_L_AB + F_BC*Delta_L_BC)/P = delta_B
    say: The work done by the load, $P \delta_V/2$, is stored in the members, as $F \, \Delta L/2$ in each.
ask:
  F_AB: {about: the force in $AB$, unit: kN, marks: 2, sense: [tensile, compressive]}
  F_BC: {about: the force in $BC$, unit: kN, marks: 1, sense: [tensile, compressive], same_part: true}
  Delta_L_AB: {about: the change in the length of $AB$, unit: mm, marks: 1, sense: [longer, shorter]}
  Delta_L_BC: {about: the change in the length of $BC$, unit: mm, marks: 1, sense: [longer, shorter], same_part: true}
  delta_B_x: {about: 'the horizontal movement of $B$, positive to the right', unit: mm, marks: 1, sense: [to the right, to the left]}
  delta_B: {about: 'the vertical movement of $B$, positive downward', unit: mm, marks: 6, sense: [downward, upward]}
mistakes:
  - in: delta_B
    as: Delta_L_AB*sin(alpha)
    why: The vertical part of the tie's extension was taken, as if the members did not swing.
    misses_point: true
  - {in: delta_B, as: Delta_L_AB/sin(alpha), why: The shortening of the strut was left out of the vertical movement.}
  - {in: alpha, as: atan(a/h), why: Sines and cosines were interchanged.}
  - {in: F_BC, as: F_AB*cos(alpha), why: The strut was taken to be in tension.}
  - {in: L_AB, as: a, why: The tie was given the length of the strut.}

format: 1
edition: 2
title: Block loaded in three directions
level: 2
minutes: 14
tags: [elastic-constants]
us_working: kip-in
materials: {metal: [mild-steel, steel, brass, aluminium]}
given:
  a: {about: length, from: 100 mm, to: 160 mm, step: 10 mm, us: {from: 4 in, to: 6.5 in, step: 0.5 in}}
  b: {about: height, from: 60 mm, to: 90 mm, step: 5 mm, us: {from: 2.5 in, to: 3.5 in, step: 0.25 in}}
  c: {about: thickness, from: 25 mm, to: 50 mm, step: 5 mm, us: {from: 1 in, to: 2 in, step: 0.25 in}}
  P_x: {about: force on the ends, from: 0.25*metal.allowable*b*c, to: 0.7*metal.allowable*b*c, unit: kN, digits: 2}
  P_y: {about: force on the top and bottom, from: 0.2*metal.allowable*a*c, to: 0.6*metal.allowable*a*c, unit: kN, digits: 2, either_sign: true}
  P_z: {about: force on the front and back, from: -0.5*metal.allowable*a*b, to: -0.15*metal.allowable*a*b, unit: kN, digits: 2}
  E: {about: Young's modulus, value: metal.E}
  nu: {about: Poisson's ratio, value: metal.nu}
symbols: {delta_a: \delta a, delta_b: \delta b, delta_c: \delta c, delta_V: \delta V}
require: ['min(a, b, c) > 0', E > 0, 0 <= nu < 0.5]
sensible:
  - max(sigma_x, sigma_y, sigma_z) - min(sigma_x, sigma_y, sigma_z) <= metal.allowable
  - min(abs(epsilon_x), abs(epsilon_y), abs(epsilon_z))*E >= 0.08*metal.allowable
  - abs(sigma_x + sigma_y + sigma_z) >= 0.12*metal.allowable
  - min(abs(sigma_x + sigma_y), abs(sigma_y + sigma_z), abs(sigma_z + sigma_x)) >= 0.08*metal.allowable    # Poisson's effect shows
always: [a, b, c]
statement: >
  In a multiaxial test rig, {{ metal | a }} block measures $a$ = {{ a }}, $b$ = {{ b }} and $c$ = {{ c }} along
  $x$, $y$ and $z$. It carries
  {% if P_x == 0 %}no force{% elif P_x > 0 %}a pull of {{ P_x }}{% else %}a thrust of {{ abs(P_x) }}{% endif %} along $x$,
  {% if P_y == 0 %}no force{% elif P_y > 0 %}a pull of {{ P_y }}{% else %}a thrust of {{ abs(P_y) }}{% endif %} along $y$ and
  {% if P_z == 0 %}no force{% elif P_z > 0 %}a pull of {{ P_z }}{% else %}a thrust of {{ abs(P_z) }}{% endif %} along $z$.
  Each force is spread evenly over a pair of opposite faces, and the block stays elastic.
  Take $E$ = {{ E }} and $\nu$ = {{ nu }}, and count every increase as positive.
figure:
  drawing:
    alt: A rectangular block with sides a, b and c along x, y and z, and a normal force on each of its three visible faces.
    width: 80
    height: 36
    items:
      - {shape: [[0, 24], [40, 24], [49, 31], [9, 31]], style: white}
      - {shape: [[40, 0], [49, 7], [49, 31], [40, 24]]}
      - {shape: [[0, 0], [40, 0], [40, 24], [0, 24]]}
      - {dimension: [[0, 0], [40, 0]], label: $a$, offset: -6}
      - {dimension: [[0, 0], [0, 24]], label: $b$, offset: 4}
      - {dimension: [[0, 24], [9, 31]], label: $c$, offset: 4}
      - {pull: right, at: [44.5, 15.5], length: 12, label: '{{ abs(P_x) }}', when: P_x > 0}
      - {push: left, at: [44.5, 15.5], length: 12, label: '{{ abs(P_x) }}', when: P_x < 0}
      - {pull: up, at: [24.5, 27.5], length: 10, label: '{{ abs(P_y) }}', when: P_y > 0}
      - {push: down, at: [24.5, 27.5], length: 10, label: '{{ abs(P_y) }}', when: P_y < 0}
      - {pull: 218 deg, at: [22, 13], length: 8, label: '{{ abs(P_z) }}', when: P_z > 0}
      - {push: 38 deg, at: [22, 13], length: 8, label: '{{ abs(P_z) }}', when: P_z < 0}
      - {arrow: [[66, 0], [73, 0]], style: thin}
      - {arrow: [[66, 0], [66, 7]], style: thin}
      - {arrow: [[66, 0], [62, -3.1]], style: thin}
      - {at: [73, 0], label: $x$, side: right}
      - {at: [66, 7], label: $y$}
      - {at: [62, -3.1], label: $z$, side: left}
convention: tension and increases are positive
solution:
  - {find: sigma_x, by: axial.direct_stress, with: {P: P_x, A: b*c}, say: Divide each force by the area of the face on which it acts., point: Each force over its own face}
  - {find: sigma_y, by: axial.direct_stress, with: {P: P_y, A: a*c}, say: ''}
  - {find: sigma_z, by: axial.direct_stress, with: {P: P_z, A: a*b}, say: '', point: 'Three stresses, with their signs'}
  - say: Every element of the block is in this state of stress.
    figure: {principal_cube: {sigma_1: sigma_x, sigma_2: sigma_y, sigma_3: sigma_z}}
    for: [epsilon_x, epsilon_y, epsilon_z, epsilon_v]
  - {find: epsilon_x, by: triaxial.strain, point: Strain along $x$ from all three}
  - {find: delta_a, as: epsilon_x*a, say: Multiply by the length., point: Change in length}
  - {find: epsilon_y, by: triaxial.strain, with: {sigma_x: sigma_y, sigma_y: sigma_x}, say: 'Along $y$, $\sigma_y$ acts directly, and the other two through Poisson''s ratio.', point: Strain along $y$ from all three}
  - {find: delta_b, as: epsilon_y*b, say: '', point: Change in height}
  - {find: epsilon_z, by: triaxial.strain, with: {sigma_x: sigma_z, sigma_y: sigma_x, sigma_z: sigma_y}, say: 'Along $z$, $\sigma_z$ acts directly, and the other two through Poisson''s ratio.', point: Strain along $z$ from all three}
  - {find: delta_c, as: epsilon_z*c, say: '', point: Change in thickness}
  - {find: epsilon_v, by: triaxial.dilatation, point: Volumetric strain}
  - {find: delta_V, as: epsilon_v*a*b*c, say: Multiply by the original volume., point: Change in volume}
  - {check: b*c*delta_a + a*c*delta_b + a*b*delta_c = delta_V, say: Add up the thin layers gained and lost at the faces.}
ask:
  delta_a: {about: the change in the length $a$, unit: mm, marks: 4}
  delta_b: {about: the change in the height $b$, unit: mm, marks: 2}
  delta_c: {about: the change in the thickness $c$, unit: mm, marks: 2}
  delta_V: {about: the change in volume, unit: mm^3, marks: 2}
mistakes:
  - {use: {nu: 0}, when: nu > 0, why: Each strain was found from its own stress alone., misses_point: true}
  - {use: {P_z: -P_z}, when: P_z < 0, why: The thrust along $z$ was taken as a tension.}
  - {use: {nu: -nu}, when: nu > 0, why: The lateral strains were added instead of subtracted.}

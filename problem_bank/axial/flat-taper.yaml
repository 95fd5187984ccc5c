format: 1
edition: 2
title: Extension of a tapered plate
level: 2
minutes: 12
us_working: kip-in
materials: {metal: [mild-steel, steel, aluminium, stainless-steel]}
given:
  P: {about: pull, from: 0.5*metal.allowable*b_1*t, to: 0.95*metal.allowable*b_1*t, unit: kN, digits: 2}
  b_1: {about: width at $A$, from: 40 mm, to: 80 mm, step: 5 mm, us: {from: 1.5 in, to: 3 in, step: 0.25 in}}
  b_2: {about: width at $B$, from: 2.4*b_1, to: 4*b_1, step: 10 mm, us: {step: 0.5 in}}
  t: {about: thickness, one_of: [6 mm, 8 mm, 10 mm, 12 mm, 15 mm], us: {one_of: [0.25 in, 0.375 in, 0.5 in, 0.625 in]}}
  L: {about: length, from: 5*b_2, to: 9*b_2, step: 0.1 m, us: {step: 6 in}}
  E: {about: Young's modulus, value: metal.E}
require: [P > 0, b_2 > b_1 > 0, t > 0, L > 0, E > 0]
sensible: [sigma_max <= metal.allowable]
always: [b_2, L]
statement: >
  A tie for a canopy is cut from {{ metal }} plate {{ t }} thick. Its width grows uniformly from
  {{ b_1 }} at $A$ to {{ b_2 }} at $B$, over a length of {{ L }}, and it carries an axial pull of {{ P }}.
  Take {% if needs.E %}$E$ = {{ E }}, and {% endif %}the stress as uniform on each section.
figure:
  drawing:
    alt: A flat plate that widens from A to B, pulled at both ends.
    width: 70
    items:
      - {shape: [[0, -9*b_1/b_2], [70, -9], [70, 9], [0, 9*b_1/b_2]]}
      - {pull: left, at: [0, 0], label: '{{ P }}'}
      - {pull: right, at: [70, 0], label: '{{ P }}'}
      - {at: [0, 9*b_1/b_2], label: '$A$: {{ b_1 }} wide', side: above left}
      - {at: [70, 9], label: '$B$: {{ b_2 }} wide', side: above right}
      - {at: [44, -2], label: '{{ t }} thick'}
      - {line: [[0, -9*b_1/b_2 - 1], [0, -10]], style: thin}
      - {dimension: [[0, -9], [70, -9]], offset: -5, label: '{{ L }}'}
solution:
  - {find: A_1, by: sections.rectangle_area, with: {b: b_1, h: t}, say: 'Every section carries the whole pull, so the narrow end is the most stressed.', point: Narrow end chosen}
  - {find: sigma_max, by: axial.direct_stress, with: {A: A_1}, say: '', point: Greatest stress}
  - say: The area varies, so take a thin slice at $x$ from $A$. Its width $b$ grows in a straight line.
    show: b = b_1 + k x, \qquad k = (b_2 - b_1)/L
    point: Width of a slice
    figure:
      free_body:
        of: the plate, with a thin slice marked
        width: 60
        items:
          - {shape: [[0, -3], [60, -8], [60, 8], [0, 3]]}
          - {shape: [[30, -5.5], [33, -5.75], [33, 5.75], [30, 5.5]], style: white}
          - {pull: left, at: [0, 0], label: $P$}
          - {pull: right, at: [60, 0], label: $P$}
          - {line: [[0, -4], [0, -7]], style: thin}
          - {dimension: [[0, -5.5], [30, -5.5]], offset: -5, label: $x$}
          - {dimension: [[30, 5.75], [33, 5.75]], offset: 3, label: '$\mathrm{d}x$'}
          - {dimension: [[30, -5.5], [30, 5.5]], offset: 3, label: $b$}
  - say: The slice stretches by $P \, \mathrm{d}x/(b t E)$, since its area is $b t$. Add up the slices.
    show:
      - \delta = \frac{P}{E t} \int_0^L \frac{\mathrm{d}x}{b_1 + k x} = \frac{P}{E t k} \left[ \ln (b_1 + k x) \right]_0^L = \frac{P}{E t k} \ln \frac{b_2}{b_1}
    points: [Stretch of a slice, Integral for the extension, 'Integration, with its limits']
  - {find: delta, as: P*L/(E*t*(b_2 - b_1))*ln(b_2/b_1), say: Put in $k$., point: Extension}
  - check: delta > 2*P*L/(E*t*(b_1 + b_2))
    say: A uniform plate of the mean width must stretch less, since the narrow half adds more than the wide half saves.
ask:
  sigma_max: {about: the greatest stress in the tie, unit: MPa, marks: 2, sense: [tensile, compressive]}
  delta: {about: the extension of the tie, unit: mm, marks: 5}
mistakes:
  - {in: delta, as: 2*P*L/(E*t*(b_1 + b_2)), why: The plate was treated as uniform at its mean width., misses_point: true}
  - {in: delta, as: P*L/(E*t*(b_2 - b_1))*ln(b_2/b_1)/ln(10), why: The logarithm was taken to base 10.}
  - {in: A_1, use: {b_1: b_2}, why: The stress was found at the wide end.}

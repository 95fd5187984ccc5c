format: 1
edition: 2
title: From a test bar to better sections
level: 2
minutes: 18
tags: [sections, design]
given:
  d: {about: diameter of the test bar, from: 20 mm, to: 40 mm, step: 2 mm, us: {from: 0.75 in, to: 1.5 in, step: 0.125 in}}
  L: {about: span, from: 13*d, to: 20*d, step: 50 mm, us: {step: 1 in}}
  P: {about: breaking load, from: (110 MPa)*d^3/L, to: (160 MPa)*d^3/L, step: 0.05 kN, us: {step: 10 lbf}}
  k: {about: depth over width, one_of: [1.5, 1.8, 2, 2.5, 3]}
  m: {about: bore over outer diameter, one_of: [0.5, 0.6, 0.65, 0.7, 0.75, 0.8]}
require: [d > 0, L > 0, P > 0, k > 0, 0 < m < 1]
always: [d, L, P]
statement: >
  A foundry tests its cast iron by resting a round bar of diameter {{ d }} on supports {{ L }} apart. The
  bar breaks under a load of {{ P }} at mid-span. Take the iron as elastic until it breaks, and ignore its weight.
  {% if needs.k %}A rectangular bar of the same iron has the same area, and is {{ k | times }} as deep as it is wide.{% endif %}
  {% if needs.m %}A tube of the same iron, whose bore is {{ m }} of its outer diameter, is to be as strong in bending as the round bar.{% endif %}
figure:
  drawing:
    alt: A bar on two supports with a load at mid-span, above the sections that are compared.
    width: 60
    height: 60
    items:
      - {shape: [[-2, 0], [58, 0], [58, 2.5], [-2, 2.5]]}
      - {support: pin, at: [0, 0]}
      - {support: roller, at: [56, 0]}
      - {push: down, at: [28, 2.5], label: '{{ P }}'}
      - {dimension: [[0, -6], [56, -6]], offset: -4, label: '{{ L }}'}
      - {circle: 5, at: [8, -24]}
      - {at: [8, -32], label: test bar, side: below}
      - {shape: [[28 - 4.43/sqrt(k), -24 - 4.43*sqrt(k)], [28 + 4.43/sqrt(k), -24 - 4.43*sqrt(k)], [28 + 4.43/sqrt(k), -24 + 4.43*sqrt(k)], [28 - 4.43/sqrt(k), -24 + 4.43*sqrt(k)]], when: needs.k}
      - {at: [28, -32], label: rectangle, side: below, when: needs.k}
      - {circle: 5.6, at: [48, -24], when: needs.m}
      - {circle: 5.6*m, at: [48, -24], style: white, when: needs.m}
      - {at: [48, -32], label: tube, side: below, when: needs.m}
solution:
  - {say: Cut the bar at mid-span. Each support carries half the load., figure: {half_span: {span: L, load: P, moment: M}}, for: M}
  - {find: M, equation: M - (P/2)*(L/2) = 0, balance: M, as: P*L/4, say: Take moments about the cut., point: Moment at mid-span}
  - {find: Z, by: sections.circle_modulus, point: Section modulus of the circle}
  - {find: sigma_u, by: bending.greatest_stress, say: The bar broke at the stress, point: Breaking stress}
  - {find: A, by: sections.circle_area, say: The round bar has the area}
  - {find: b, as: sqrt(A/k), say: 'The rectangle has the area $b \times k b = A$, so its width is', point: Width from equal area}
  - {find: Z_r, as: b*(k*b)^2/6, say: Its section modulus is, point: Section modulus of the rectangle}
  - {find: P_r, as: P*Z_r/Z, say: 'With the same span and breaking stress, the load is in proportion to the section modulus.', point: Load in proportion to the modulus}
  - so: the same weight of iron carries {{ floor(100*abs(P_r/P - 1) + 0.5) }}% {% if P_r > P %}more load, because it lies farther from{% else %}less load, because it lies nearer to{% endif %} the neutral axis.
  - say: Equal strength means an equal section modulus. The tube has the outer diameter $D$ and the bore $m D$.
    show: ['\frac{\pi D^3 (1 - m^4)}{32} = \frac{\pi d^3}{32}']
    point: Section moduli equated
  - {find: D, as: d/cbrt(1 - m^4), say: '', point: Outer diameter of the tube}
  - {find: r, as: D^2*(1 - m^2)/d^2, say: The weights are in the ratio of the areas., point: Ratio of the areas}
  - so: the tube saves {{ floor(100*(1 - r) + 0.5) }}% of the iron.
ask:
  sigma_u: {about: the bending stress at which the round bar broke, unit: MPa, marks: 3}
  P_r: {about: 'the central load that would break the rectangular bar, on the same span and with its depth vertical', unit: kN, us: lbf, marks: 3}
  r: {about: the weight of the tube as a fraction of that of the round bar, unit: '', marks: 3}
mistakes:
  - {instead: {P_r: P, r: 1}, why: Sections of equal area were taken as equally strong., misses_point: true}
  - {in: Z_r, as: k*b*b^2/6, why: The rectangle was laid flat.}
  - {in: D, as: d/(1 - m^4)^(1/4), why: 'The second moments were equated, not the section moduli.'}
  - {in: M, as: P*L/8, why: The moment for a spread load was used.}

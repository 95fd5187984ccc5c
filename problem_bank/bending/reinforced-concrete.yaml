format: 1
edition: 2
title: Cracked section of a reinforced concrete beam
level: 3
minutes: 20
tags: [sections, composite]
materials: {concrete: concrete, steel: mild-steel}
given:
  b: {about: width, from: 250 mm, to: 400 mm, step: 25 mm, us: {from: 10 in, to: 16 in, step: 1 in}}
  d: {about: depth to the bars, from: 1.4*b, to: 1.9*b, step: 10 mm, us: {step: 0.5 in}}
  N: {about: number of bars, one_of: [3, 4]}
  d_b: {about: diameter of a bar, one_of: [20 mm, 25 mm, 28 mm, 32 mm], us: {one_of: [0.75 in, 0.875 in, 1 in, 1.25 in]}}
  E_c: {about: modulus of the concrete, value: concrete.E}
  E_s: {about: modulus of the steel, value: steel.E}
  M: {about: sagging moment, from: (75 MPa)*N*d_b^2*d, to: (115 MPa)*N*d_b^2*d, step: 5 kN*m, us: {step: 2 kip*ft}}
us_working: kip-in
require: ['min(b, d, d_b) > 0', M > 0, E_c > 0, E_s > 0, 2 <= N <= 6, N*d_b < b]
sensible: [4 MPa <= sigma_c <= concrete.allowable_compression, 0.006 <= A_s/(b*d) <= 0.02, 2.6*N*d_b <= b + d_b]
always: [b, d, N, d_b]
statement: >
  A concrete floor beam, {{ b }} wide, is reinforced by {{ N }} steel bars of diameter {{ d_b }}, whose
  centres are {{ d }} below its top face. {% if needs.M %}It carries a sagging moment of {{ M }}.{% else %}It sags under its load.{% endif %}
  The concrete has cracked and carries no tension, and both materials are otherwise elastic. Take
  $E_c$ = {{ E_c }} for the concrete and $E_s$ = {{ E_s }} for the steel.
figure:
  drawing:
    alt: A rectangular concrete section with a row of bars near its bottom face.
    height: 36
    items:
      - {shape: [[0, 0], [b, 0], [b, -1.13*d], [0, -1.13*d]]}
      - {circle: d_b/2, at: [0.17*b, -d], style: white}
      - {circle: d_b/2, at: [0.83*b, -d], style: white}
      - {circle: d_b/2, at: [0.17*b + 0.66*b/(N - 1), -d], style: white, when: N > 2}
      - {circle: d_b/2, at: [0.17*b + 1.32*b/(N - 1), -d], style: white, when: N > 3}
      - {circle: d_b/2, at: [0.17*b + 1.98*b/(N - 1), -d], style: white, when: N > 4}
      - {circle: d_b/2, at: [0.17*b + 2.64*b/(N - 1), -d], style: white, when: N > 5}
      - {dimension: [[0, 0], [b, 0]], offset: 4, label: '{{ b }}'}
      - {dimension: [[b, -d], [b, 0]], offset: -5, label: '{{ d }}'}
      - {line: [[0.83*b + d_b, -d], [b, -d]], style: thin}
      - {at: [b/2, -1.15*d], label: '{{ N }} bars of {{ d_b }}', side: below}
solution:
  - {find: n, as: E_s/E_c, say: 'A bar strains with the concrete around it, so it counts as $n$ times its area of concrete, where', point: Modular ratio}
  - {find: A_s, as: N*pi*d_b^2/4, say: The area of the steel is}
  - say: Below the neutral axis the concrete is cracked. The transformed section is the concrete above the axis, and an area $n A_s$ at the bars.
    for: x
    point: Cracked concrete left out
    figure:
      drawing:
        alt: The transformed section, which is a block of concrete above the neutral axis and a thin strip at the bars.
        height: 28
        items:
          - {line: [[-8, -8], [-8, -28], [8, -28], [8, -8]], style: dashed}
          - {shape: [[-8, 0], [8, 0], [8, -8], [-8, -8]]}
          - {shape: [[-13, -24.3], [13, -24.3], [13, -25.7], [-13, -25.7]]}
          - {line: [[-14, -8], [13, -8]], style: thin}
          - {at: [-14, -8], label: NA, side: left}
          - {at: [-13, -25], label: $n A_s$, side: left}
          - {dimension: [[-8, 0], [8, 0]], offset: 3, label: $b$}
          - {dimension: [[13, -8], [13, 0]], offset: -4, label: $x$}
          - {dimension: [[13, -25], [13, -8]], offset: -4, label: $d - x$}
  - find: x
    equation: b*x^2/2 = n*A_s*(d - x)
    root: positive
    say: The neutral axis passes through the centroid of this section, so the concrete and the steel have equal first moments about it.
    points: [First moments about the axis equated, Depth of the neutral axis]
  - find: I
    as: b*x^3/3 + n*A_s*(d - x)^2
    say: The concrete is a rectangle with its base on the axis. The bars are so thin that only their parallel-axis term counts.
    points: [Concrete about its base, Transformed steel added]
  - {find: sigma_c, by: bending.flexure, with: {y: x}, say: The concrete is most compressed at the top face., point: Stress in the concrete}
  - {find: sigma_s, as: n*M*(d - x)/I, say: The steel carries $n$ times the stress in the transformed section., points: [Multiplied by the modular ratio, Stress in the steel]}
  - say: The compression $C$ is the resultant of a triangle of stress. It makes a couple with the tension $T = \sigma_s A_s$.
    for: sigma_s
    figure:
      free_body:
        of: a length of the beam, with the compression in the concrete and the tension in the bars at the cut
        height: 22
        items:
          - {shape: [[-20, 0], [0, 0], [0, -22], [-20, -22]]}
          - {line: [[-20, -19.5], [0, -19.5]], style: thick}
          - {couple: clockwise, at: [-19, -11], side: left, length: 7, label: $M$}
          - {shape: [[0, 0], [6, 0], [0, -19.5*x/d]], style: white}
          - {push: left, at: [4, -6.5*x/d], label: $C$}
          - {pull: right, at: [0, -19.5], length: 13, label: $T$}
          - {dimension: [[19, -19.5], [19, -6.5*x/d]], offset: -3, label: $d - x/3$}
  - {check: sigma_s*A_s*(d - x/3) = M, say: That couple must equal the moment.}
ask:
  x: {about: the depth of the neutral axis below the top face, unit: mm, marks: 4}
  I: {about: 'the second moment of area of the cracked section, transformed into concrete', unit: mm^4, marks: 2}
  sigma_c: {about: the size of the greatest stress in the concrete, unit: MPa, us: psi, marks: 1}
  sigma_s: {about: the stress in the steel, unit: MPa, marks: 2}
mistakes:
  - instead: {x: (b*d^2/2 + n*A_s*d)/(b*d + n*A_s), I: b*(x^3 + (d - x)^3)/3 + n*A_s*(d - x)^2}
    why: The concrete between the neutral axis and the bars was taken to carry tension.
    misses_point: true
  - {in: n, as: 1, why: The steel was not transformed.}
  - {in: sigma_s, as: M*(d - x)/I, why: The stress in the transformed section was not multiplied by the modular ratio.}
  - {in: I, as: b*x^3/12 + n*A_s*(d - x)^2, why: 'The concrete''s second moment was taken about its own middle, not about the neutral axis.'}

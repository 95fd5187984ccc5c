format: 1
edition: 2
title: Eccentric load on a timber post, by two design methods
level: 3
minutes: 22
tags: [design, code, eccentric]
given:
  b: {about: narrow side, from: 100 mm, to: 175 mm, step: 25 mm, us: {one_of: [3.5 in, 5.5 in, 7.5 in]}}
  h: {about: wide side, from: 1.25*b, to: 1.8*b, step: 25 mm, us: {from: b + 2 in, to: b + 4 in, step: 0.5 in}}
  L: {about: length, from: 20*b, to: 32*b, step: 0.1 m, us: {step: 0.5 ft}}
  e: {about: eccentricity, from: 0.2*h, to: 0.45*h, step: 5 mm, us: {step: 0.25 in}}
  sigma_0: {about: allowable compression of a short block, from: 7 MPa, to: 9 MPa, step: 0.5 MPa, us: {from: 1000 psi, to: 1300 psi, step: 50 psi}}
  sigma_b: {about: allowable stress in bending, from: 9 MPa, to: 12 MPa, step: 0.5 MPa, us: {from: 1300 psi, to: 1750 psi, step: 50 psi}}
  E_min: {about: modulus for stability, from: 3.2 GPa, to: 4.4 GPa, step: 0.2 GPa, us: {from: 470 ksi, to: 640 ksi, step: 10 ksi}}
constants:
  c: {about: the code's constant for sawn timber, value: 0.8}
symbols: {slenderness: \lambda, sigma_cE: '\sigma_{cE}'}
require: [0 < b <= h, 0 < L <= 50*b, e > 0, 'min(sigma_0, sigma_b, E_min) > 0']
sensible: [sigma_allow <= 0.7*sigma_b]
always: [b, h, L]
statement: >
  A sawn timber post under a porch roof is {{ L }} long, and its section is {{ b }} by {{ h }}. It is pinned at
  both ends in every direction.{% if needs.e %} A beam rests on it {{ e }} from its centre, as the plan shows.{% endif %} For an axial
  load, the National Design Specification (NDS 2018) allows a stress of $C_P \sigma_0$, where
  $C_P = m - \sqrt{m^2 - \beta/c}$, $m = (1 + \beta)/(2 c)$, $\beta = \sigma_{cE}/\sigma_0$ and
  $\sigma_{cE} = 0.822 E_{\mathrm{min}}/\lambda^2$. Here $\lambda$ is the effective length divided by the side of the section
  in the plane of buckling.
  Take $\sigma_0$ = {{ sigma_0 }}, $E_{\mathrm{min}}$ = {{ E_min }} and $c$ = {{ c }}.{% if needs.sigma_b %} In bending alone,
  {{ sigma_b }} is allowed.{% endif %}{% if needs.e %} Ignore the deflection of the post.{% endif %}
figure:
  drawing:
    alt: The plan of a rectangular post, with its load off centre along the wide side.
    width: 36
    height: 26
    items:
      - {shape: [[-h/2, -b/2], [h/2, -b/2], [h/2, b/2], [-h/2, b/2]]}
      - {line: [[0, -0.58*b], [0, b/2]], style: dashed}
      - {line: [[-0.56*h, 0], [0.56*h, 0]], style: dashed}
      - {circle: 0.02*h, at: [e, 0], style: white, when: needs.e}
      - {at: [e, -0.03*h], label: $P$, side: below, when: needs.e}
      - {line: [[e, 0.04*h], [e, b/2]], style: thin, when: needs.e}
      - {dimension: [[0, b/2], [e, b/2]], offset: 4, label: '{{ e }}', when: needs.e}
      - {dimension: [[-h/2, -b/2], [h/2, -b/2]], offset: -7, label: '{{ h }}'}
      - {dimension: [[-h/2, -b/2], [-h/2, b/2]], offset: 5, label: '{{ b }}'}
solution:
  - {find: slenderness, as: L/b, say: 'The post would buckle across its narrow side, whichever way the load bends it.', point: Slenderness on the narrow side}
  - {do: columns.timber_code, with: {slenderness: slenderness, E_min: E_min, short: sigma_0, c: c}}
  - say: Cut the post. The section carries the thrust $P$ at its centre, and a moment $P e$ in the plane of the wide side.
    point: Thrust and moment at a cut
    for: [P_1, P_2]
    figure:
      free_body:
        of: the top of the post
        height: 14
        items:
          - {shape: [[-9, 0], [9, 0], [9, 14], [-9, 14]]}
          - {cut: [[-9, 0], [9, 0]]}
          - {line: [[0, 0], [0, 14]], style: dashed}
          - {line: [[6.5, 6], [6.5, 14]], style: dashed}
          - {push: down, at: [6.5, 14], length: 9, label: $P$}
          - {dimension: [[0, 8], [6.5, 8]], offset: 0, label: $e$}
          - {push: up, at: [0, -0.5], length: 10, label: $P$}
          - {couple: anticlockwise, at: [0, 0], side: below, length: 5.5, label: $P e$}
  - {find: A, by: sections.rectangle_area, say: The area and the section modulus for that moment are}
  - {find: Z, by: sections.rectangle_modulus, say: '', point: Modulus about the stronger axis}
  - find: P_1
    equation: P_1/A + P_1*e/Z = sigma_allow
    as: sigma_allow/(1/A + e/Z)
    say: The greatest stress, direct and bending together, is held to the allowable stress of the column.
    points: [Stresses added and limited, Load by allowable stress]
  - find: P_2
    equation: P_2/(A*sigma_allow) + P_2*e/(Z*sigma_b) = 1
    as: 1/(1/(A*sigma_allow) + e/(Z*sigma_b))
    say: >
      Each stress uses up a share of its own allowable value, and the shares add to one. This linear rule
      is the question's, and only $\sigma_{\mathrm{allow}}$ comes from the code.
    points: [Each stress over its own limit, Load by interaction]
  - so: >
      {% if P_2 > P_1 %}the allowable-stress method is the more cautious, since it holds the bending stress to a limit
      that was lowered for buckling{% else %}the interaction method is here no less cautious{% endif %}.
ask:
  sigma_allow: {about: the allowable stress for an axial load, unit: MPa, us: psi, marks: 5}
  P_1: {about: 'the greatest load by the allowable-stress method, which holds the greatest stress to that allowed for an axial load', unit: kN, marks: 4}
  P_2: {about: 'the greatest load by the interaction method, in which the direct and bending stresses, each over its own allowable value, add to 1', unit: kN, marks: 2}
mistakes:
  - {instead: {P_1: sigma_allow*A, P_2: sigma_allow*A}, why: The eccentricity was ignored., misses_point: true}
  - {in: slenderness, use: {b: h}, when: b != h, why: 'The slenderness was taken in the plane of bending, and not on the narrow side.'}
  - {in: Z, use: {b: h, h: b}, when: b != h, why: The section modulus was taken about the weaker axis.}

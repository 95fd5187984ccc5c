format: 1
edition: 2
title: Masonry chimney with no tension at its base
level: 2
minutes: 16
tags: [kern, wind]
working: kN-m
us_working: lbf-ft
given:
  d_o: {about: outer diameter, from: 2 m, to: 3.6 m, step: 0.1 m, us: {from: 7 ft, to: 12 ft, step: 0.5 ft}}
  d_i: {about: bore, from: 0.5*d_o, to: 0.7*d_o, step: 0.1 m, us: {step: 0.5 ft}}
  gamma: {about: unit weight of the masonry, from: 18 kN/m^3, to: 22 kN/m^3, step: 1 kN/m^3, us: {from: 115 lbf/ft^3, to: 140 lbf/ft^3, step: 5 lbf/ft^3}}
  p: {about: wind pressure, from: 0.8 kPa, to: 1.4 kPa, step: 0.1 kPa, us: {from: 16 psf, to: 30 psf, step: 2 psf}}
  h: {about: height, from: 0.09*gamma*d_o^2/p, to: 0.14*gamma*d_o^2/p, step: 1 m, us: {step: 2 ft}}
require: [0 < d_i < d_o, gamma > 0, p > 0, h > 0]
sensible:
  - 5 <= h/d_o
  - h_max/d_o <= 14
  - e <= 0.85*k
always: [d_o, d_i]
statement: >
  A round brick chimney has an outer diameter of {{ d_o }} and a bore of {{ d_i }} all the way up.
  {% if needs.h %}It is {{ h }} high. {% endif %}{% if needs.p %}The masonry weighs {{ gamma }}. The wind exerts a uniform
  pressure of {{ p }} on the projected area, the height times the outer diameter; this allows for the round shape.{% endif %}
  The mortar cannot be trusted in tension.{% if needs.h %} Take tension as positive.{% endif %}
figure:
  chimney: {height: h, diameter: d_o, bore: d_i, wind: p}
convention: tension is positive
solution:
  - {find: A, by: sections.tube_area, say: For the ring}
  - {find: I, by: sections.tube_second_moment, say: ''}
  - {find: Z, by: bending.section_modulus, with: {y: d_o/2}, say: '', point: Area and section modulus}
  - {find: W, as: gamma*A*h, say: The weight of the chimney and the force of the wind are}
  - {find: F, as: p*d_o*h, say: '', point: Weight and wind force}
  - say: Cut at the base. The section carries a thrust $W$, a shear force $F$ and a moment $M$ about its centre $O$.
    figure:
      free_body:
        of: the chimney
        height: 22
        items:
          - {shape: [[-4, 0], [4, 0], [4, 22], [-4, 22]]}
          - {cut: [[-4, 0], [4, 0]]}
          - {push: right, at: [-4, 11], label: $F$}
          - {pull: down, at: [0, 13], length: 6}
          - {at: [0, 13], label: $W$}
          - {push: up, at: [0, 0], label: $W$}
          - {pull: left, at: [-4, 0], label: $F$}
          - {couple: anticlockwise, at: [0, 0], side: below, label: $M$}
          - {dimension: [[4, 0], [4, 11]], offset: -6, label: $h/2$}
          - {at: [0, 0.5], label: $O$}
  - {find: M, equation: M - F*h/2 = 0, balance: M_O, as: F*h/2, say: The wind acts at half the height., point: Moment at the base}
  - {find: sigma_w, as: -W/A + M/Z, say: The weight compresses the whole base. Bending relieves the windward edge., point: Windward stress}
  - {find: sigma_l, as: -W/A - M/Z, say: It adds to the compression at the leeward edge., point: Leeward stress}
  - find: k
    as: Z/A
    say: >
      A thrust $W$ at a distance $e$ from the centre gives $-W/A + We/Z$ at the far edge. This reaches zero when
      $e = Z/A$, and the ring is alike in every direction, so the kern is a circle of that radius.
    points: [Far edge at zero stress, Greatest offset is $Z/A$, Radius of the kern]
  - {check: (d_o^2 + d_i^2)/(8*d_o) = k, say: The formula for the kern of a ring agrees.}
  - {find: e, as: M/W, say: The weight and the wind together make a thrust that crosses the base off centre.}
  - say: It lies {% if e <= k %}inside the kern, so the whole base is in compression{% else %}outside the kern, so the windward edge would crack{% endif %}.
    figure: {ring_kern: {diameter: d_o, bore: d_i, kern: k, offset: e, stresses: [sigma_w, sigma_l]}}
    for: e
    needs: [k, sigma_w, sigma_l]
  - find: h_max
    equation: (p*d_o*h_max^2/2)/(gamma*A*h_max) = k
    as: 2*gamma*A*k/(p*d_o)
    say: The moment grows as the square of the height, and the weight only as the height. At the limit their ratio reaches the edge of the kern.
    points: [How moment and weight grow, Thrust at the edge of the kern, Greatest height]
  - check: (p*d_o*h_max^2/2)/Z = gamma*h_max
    say: At this height the bending stress must just cancel the stress from the weight.
ask:
  sigma_w: {about: the base stress at the windward edge, unit: kPa, us: psi, marks: 4, sense: [tensile, compressive]}
  sigma_l: {about: the base stress at the leeward edge, unit: kPa, us: psi, marks: 1, same_part: true, sense: [tensile, compressive]}
  k: {about: 'the radius of the kern, within which a thrust causes no tension', unit: m, marks: 3}
  h_max: {about: the greatest height to which the chimney could be built with no tension at the base, unit: m, marks: 3}
mistakes:
  - {in: k, as: d_o/2, why: 'The thrust was allowed to reach the edge, which guards against overturning but not against tension.', misses_point: true}
  - {in: k, as: d_o/8, why: The kern of a solid circle was used.}
  - {instead: {M: F*h, h_max: gamma*A*k/(p*d_o)}, why: The force of the wind was put at the top.}

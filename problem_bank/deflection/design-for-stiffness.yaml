format: 1
edition: 2
title: A timber joist sized for stiffness
level: 2
minutes: 16
tags: [standard-results, design]
materials: {wood: timber}
given:
  w: {about: uniform load, from: 0.8 kN/m, to: 2 kN/m, step: 0.1 kN/m, us: {from: 50 lbf/ft, to: 140 lbf/ft, step: 5 lbf/ft}}
  L: {about: span, from: 3 m, to: 5 m, step: 0.1 m, us: {from: 10 ft, to: 16 ft, step: 0.5 ft}}
  n: {about: least ratio of span to deflection, one_of: [250, 300, 360], us: {one_of: [240, 360]}}
  b: {about: width, one_of: [50 mm, 63 mm, 75 mm], us: {one_of: [2 in, 2.5 in, 3 in]}}
  E: {about: Young's modulus, value: wood.E}
  sigma_a: {about: allowable bending stress, value: wood.allowable}
constants:
  s: {about: step between stock depths, value: 25 mm, us: {value: 1 in}}
symbols: {h_min: 'h_{\min}', I_min: 'I_{\min}'}
require: [w > 0, L > 0, n > 0, b > 0, E > 0, sigma_a > 0]
sensible:
  - 2 <= h/b <= 5
  - sigma*h^2 <= sigma_a*(h - s)^2      # sizing for stress alone picks a shallower joist
  - w_max >= 1.04*w
structure:
  beam:
    points: {A: 0, B: L}
    supports: {A: pin, B: roller}
    loads:
      - {uniform: w, over: [A, B]}
always: [w, L]
statement: >
  A timber joist of rectangular section{% if needs.b %}, {{ b }} wide,{% endif %} is simply supported
  over a span of {{ L }}, and carries {{ w }}, its own weight included. So that the plaster ceiling
  beneath it does not crack, it may sag by no more than the span divided by {{ n }}.
  {% if needs.s %}Joists are stocked in depths that are multiples of {{ s }}, and the shallowest that
  meets this limit is chosen.{% endif %} Take $E$ = {{ E }}{% if needs.sigma_a %}, and an allowable
  bending stress of {{ sigma_a }}{% endif %}. You may quote the standard results for a uniform load.
figure: beam
solution:
  - {find: delta_a, as: L/n, say: The limit allows a sag of, point: Allowable deflection}
  - figure: {deflected_shape: {deflections: {delta_a: L/2}}}
    say: The joist sags most at mid-span, so that is where the limit applies.
  - find: I_min
    equation: delta_a = 5*w*L^4/(384*E*I_min)
    as: 5*w*L^4/(384*E*delta_a)
    say: Set the standard result for a uniform load equal to the limit.
    points: [Standard result set to the limit, Least second moment]
  - {find: h_min, as: (12*I_min/b)^(1/3), say: 'A rectangle has $I = b h^3/12$, so the depth must be at least', point: Depth from the second moment}
  - {find: h, round_up: h_min, to: s, point: Rounds up to stock}
  - {find: I, as: b*h^3/12, say: The chosen joist has}
  - {find: w_stiff, as: w*I/I_min, say: 'The sag goes as $w/I$, so the chosen joist reaches its limit under', point: Load at the limit on deflection}
  - {find: sigma, as: 3*w*L^2/(4*b*h^2), say: 'At mid-span $M = w L^2/8$, and the section modulus is $b h^2/6$, so the given load causes a stress of', point: Bending stress}
  - {find: w_strong, as: w*sigma_a/sigma, say: That reaches the allowable stress under, point: Load at the allowable stress}
  - {find: w_max, lesser_of: {w_stiff: deflection, w_strong: stress}, point: The lesser governs}
  - check: 5*w*L^4/(384*E*I) <= delta_a
    say: Under the given load, the chosen joist sags by less than the limit.
ask:
  I_min: {about: the least second moment of area that meets the limit on deflection, unit: mm^4, marks: 3}
  h: {about: the depth of the chosen joist, unit: mm, marks: 2}
  w_max: {about: 'the greatest uniform load, its own weight included, that the chosen joist can carry within both limits', unit: kN/m, us: lbf/ft, marks: 4}
mistakes:
  - {in: I_min, as: w*L^4/(48*E*delta_a), why: The whole load was put at mid-span.}
  - {in: I_min, as: w*L^4/(384*E*delta_a), why: The result for a beam with built-in ends was used.}
  - instead: {I_min: 'b*(3*w*L^2/(4*b*sigma_a))^(3/2)/12'}
    why: The joist was sized for its stress, and the limit on deflection was not applied.
    misses_point: true

format: 1
edition: 2
title: Plate and safe pressure for a welded sphere
level: 2
minutes: 12
tags: [thin, spheres, seams, design]
materials: {metal: [mild-steel, steel]}
given:
  d: {about: internal diameter, from: 2 m, to: 5 m, step: 0.1 m, us: {from: 7 ft, to: 16 ft, step: 0.5 ft}}
  p: {about: design pressure, from: 1 MPa, to: 3 MPa, step: 0.1 MPa, us: {from: 150 psi, to: 440 psi, step: 10 psi}}
  sigma_u: {about: ultimate tensile stress, value: metal.ultimate}
  n: {about: factor of safety, one_of: [3, 3.5, 4]}
  eta: {about: efficiency of the seam, from: 70 %, to: 85 %, step: 5 %}
  c: {about: allowance for corrosion, one_of: [1 mm, 1.5 mm, 2 mm, 3 mm], us: {one_of: [0.05 in, 0.08 in, 0.1 in, 0.12 in]}}
constants:
  s: {about: step between plate sizes, value: 2 mm, us: {value: 0.125 in}}
symbols: {t_min: 't_{\min}'}
require: [d > 0, p > 0, sigma_u > 0, n > 0, 0 < eta <= 1, c >= 0]
sensible:
  - 8 mm <= t <= 36 mm
  - p_max >= 1.025*p
statement: >
  A sphere for compressed gas is to have an internal diameter of {{ d }} and hold a gauge pressure of {{ p }}. Its two
  halves are of {{ metal }} with an ultimate tensile stress of {{ sigma_u }}, and the seam between them has an
  efficiency of {{ eta }}. The factor of safety against bursting is to be {{ n }}.
  {% if needs.c %}Corrosion is expected to take {{ c }} off the wall, and plate is stocked in multiples of {{ s }}.{% endif %}
  Treat the sphere as a thin shell, working on the internal diameter as built.
figure:
  welded_sphere: {diameter: d, pressure: p, seam: eta}
solution:
  - find: sigma
    as: eta*sigma_u/n
    say: 'The seam {% if eta < 1 %}has only a fraction of{% else %}has all{% endif %} the strength of the plate, so the stress in the wall must be held to'
    points: [Factor of safety applied, Limit reduced by the efficiency]
  - {do: vessels.sphere_balance, with: {find: t_min, thickness: t_min}}
  - {find: t_new, as: t_min + c, say: That much must be left after corrosion., point: Allowance added}
  - {find: t, round_up: t_new, to: s, point: Rounded up to stock}
  - find: p_max
    by: vessels.sphere_stress
    with: {p: p_max, t: t - c}
    say: At the end of its life the wall is $t - c$ thick, and the same stress is allowed.
    points: [Corroded thickness used, Safe pressure]
  - {check: p_max >= p, say: Rounding up leaves a margin over the design pressure.}
ask:
  t_min: {about: 'the least thickness for strength, with no allowance for corrosion', unit: mm, marks: 4}
  t: {about: the thickness of plate to order, unit: mm, marks: 2}
  p_max: {about: 'the greatest safe pressure for the thinnest stock plate that will do, once it has corroded', unit: MPa, us: psi, marks: 2}
mistakes:
  - {in: sigma, use: {eta: 1}, when: eta < 1, why: The efficiency of the seam was left out., misses_point: true}
  - {instead: {t_min: p*d/(2*sigma), p_max: 2*sigma*(t - c)/d}, why: The hoop stress of a cylinder was used.}
  - {in: p_max, use: {c: 0*c}, when: c > 0, why: The safe pressure was found for the wall before it corrodes.}

format: 1
edition: 2
title: Stresses in the back of a clamp
level: 2
minutes: 20
tags: [eccentric, sections, any-structure]
given:
  h: {about: depth, from: 30 mm, to: 50 mm, step: 2 mm, us: {from: 1.25 in, to: 2 in, step: 0.125 in}}
  b: {about: width, from: 0.55*h, to: 0.85*h, step: 2 mm, us: {step: 0.125 in}}
  t: {about: thickness, from: 0.14*h, to: 0.22*h, step: 1 mm, us: {step: 0.0625 in}}
  a: {about: throat, from: 1.3*h, to: 2.4*h, step: 5 mm, us: {step: 0.25 in}}
  P: {about: clamping force, from: (18 MPa)*t*h^2/a, to: (40 MPa)*t*h^2/a, step: 0.1 kN, us: {step: 25 lbf}}
sensible: ['40 MPa <= max(sigma_bottom, -sigma_top) <= 170 MPa', b >= 3*t]
us_working: lbf-in
statement: >
  A forged steel clamp is tightened until the work pushes on each jaw with a force
  {% if needs.P %}of {{ P }}{% else %}$P${% endif %}. The line of the forces is {{ a }} from the inner face of the straight back
  of the clamp, whose section at $X\text{-}X$ is shown with that face at the bottom.
  {% if needs.P %}Take tension as positive.{% endif %}
section:
  N: P
  N_at: -a
  one_of:
    - tee: {width: b, depth: h, thickness: t, inverted: true}
    - I: {width: 2*t, depth: h, thickness: t, bottom: [b, t]}
    - channel: {width: b, depth: h, thickness: t, open: up}
parts: [y_bar, I, sigma_bottom, sigma_top]
marks: {y_bar: 2.5, I: 2.5, sigma_bottom: 4.5, sigma_top: 1.5}
ask:
  y_bar: {about: the distance of the centroid from the inner face}
  sigma_bottom: {about: the normal stress at the inner face, us: ksi}
  sigma_top: {about: the normal stress at the outer face, us: ksi}
solution:
  - check: (sigma_bottom*(h - y_bar) + sigma_top*y_bar)/h = P/A
    say: At the centroid, the straight line between the two must give the direct stress alone.
mistakes:
  - {slip: centred, why: 'The force was taken through the centroid, so its moment was left out.', misses_point: true}

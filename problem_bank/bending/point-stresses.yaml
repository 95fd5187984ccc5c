format: 1
edition: 2
title: Stresses at a point in a cantilever
level: 2
minutes: 22
tags: [shear, sections, cantilever]
given:
  L: {about: length, from: 1 m, to: 1.8 m, step: 0.1 m, us: {from: 3.5 ft, to: 6 ft, step: 0.5 ft}}
  a: {about: distance to the section, from: 0.2*L, to: 0.45*L, step: 0.05 m, us: {step: 0.25 ft}}
  P: {about: point load, from: 10 kN, to: 30 kN, step: 1 kN, us: {from: 2 kip, to: 7 kip, step: 0.5 kip}}
  w: {about: uniform load, from: 6 kN/m, to: 16 kN/m, step: 1 kN/m, us: {from: 0.4 kip/ft, to: 1.1 kip/ft, step: 0.1 kip/ft}}
  h: {about: depth, from: 180 mm, to: 260 mm, step: 20 mm, us: {from: 7 in, to: 10 in, step: 1 in}}
  b: {about: width, from: 0.45*h, to: 0.65*h, step: 10 mm, us: {step: 0.5 in}}
  t: {about: wall thickness, one_of: [6 mm, 8 mm, 10 mm], us: {one_of: [0.25 in, 0.375 in]}}
  e: {about: depth of the point, from: 0.18*h, to: 0.34*h, step: 5 mm, us: {step: 0.25 in}}
require: [t < e < h/2, P > 0, w > 0]
sensible: [50 MPa <= (P*L + w*L^2/2)*h/(2*I) <= 160 MPa]
story: >
  A steel bracket carries a walkway and a pipe.
  {% if needs.e %}A strain gauge is to be fixed to its side, on the section at $B$ and at the level $J$.{% endif %}
beam:
  points: {A: 0 m, B: a, C: L}
  supports: {A: fixed}
  loads: [{uniform: w}, {point: P, at: C}]
  section:
    box: {width: b, depth: h, thickness: t}
    levels: {J: {depth: e}}
parts: [V_B, M_B, I, sigma_J_B, tau_J_B, element]
marks: {V_B: 1.5, M_B: 1.5, I: 1, sigma_J_B: 2, tau_J_B: 3, element: 1}
ask:
  sigma_J_B: {about: the bending stress at the gauge}
  tau_J_B: {about: the size of the shear stress at the gauge}
  element: {sketch: 'Show the stresses at the gauge on an element, seen as in the figure of the beam'}
solution:
  - say: >
      The gauge is above the neutral axis of a hogging beam, so it is in tension. The part of the
      beam to its right pushes it down, so the shear on the right-hand face acts downward.
    for: element
    needs: [sigma_J_B, tau_J_B]
    points: [Tension along the beam, Sense of the shear stresses]
    figure: {stress_element: {sigma_x: sigma_J_B, sigma_y: 0 MPa, tau_xy: -tau_J_B}}
  - so: the gauge has only {{ floor(100*(1 - 2*e/h) + 0.5) }}% of the bending stress at the top face, where there is no shear stress.
    needs: [sigma_J_B, tau_J_B]
mistakes:
  - slip: uniform
    instead: {sigma_J_B: -M_B*(h/2)/I}
    why: The stress at the top face and the mean shear stress were given, not those at the gauge.
    misses_point: true
  - {in: t_J, as: t, why: Only one of the two side walls was counted in the width.}

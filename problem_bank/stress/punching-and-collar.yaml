format: 1
title: Punched cap, collar and footing of a prop
edition: 2
level: 1
minutes: 14
tags: [connections]
us_working: kip-in
given:
  d: {about: diameter of the bar, from: 30 mm, to: 50 mm, step: 2 mm, us: {from: 1.25 in, to: 2 in, step: 0.125 in}}
  d_h: {about: diameter of the hole, value: d + 2 mm, us: {value: d + 0.125 in, step: 0.125 in}}
  t: {about: thickness of the cap, from: 0.3*d, to: 0.45*d, step: 2 mm, us: {step: 0.125 in}}
  D: {about: diameter of the collar, from: 1.5*d, to: 1.9*d, step: 5 mm, us: {step: 0.25 in}}
  h: {about: depth of the collar, from: 0.35*d, to: 0.6*d, step: 2 mm, us: {step: 0.125 in}}
  P: {about: load, from: d^2*(40 MPa), to: d^2*(75 MPa), step: 5 kN, us: {step: 1 kip}}
  tau_u: {about: ultimate shear stress of the cap, from: 280 MPa, to: 380 MPa, step: 10 MPa, us: {from: 40 ksi, to: 55 ksi, step: 1 ksi}}
  q: {about: allowable soil pressure, from: 100 kPa, to: 250 kPa, step: 25 kPa, us: {from: 2000 psf, to: 5000 psf, step: 500 psf}}
require: [D > d_h >= d > 0, t > 0, h > 0, P > 0, tau_u > 0, q > 0]
sensible:
  - tau <= 70 MPa
  - sigma_b <= 150 MPa
  - sigma_p <= 800 MPa        # a hardened punch
always: [d, D, h]
statement: >
  The head of a prop is a steel bar of diameter {{ d }}, turned in one piece with a collar of diameter {{ D }} and
  depth {{ h }}. The bar passes through the cap of a tube{% if needs.d_h %}, whose hole has a diameter of {{ d_h }}{% endif %}, and the collar
  rests on the cap.{% if needs.t %} The hole is punched: the cap is {{ t }} thick, and its steel shears at {{ tau_u }}.{% endif %}{% if needs.P %}
  The prop carries {{ P }}.{% endif %}{% if needs.q %} It stands on a square footing, on soil that may carry {{ q }}. Ignore
  the weights of the prop and the footing.{% endif %} Work with average stresses.
figure:
  collared_prop: {bar: d, collar: [D, h], footing: B, load: P, punched: [d_h, t], only_if: {punched: needs.t}}
solution:
  - say: The punch pushes out a plug. The metal shears all round the side of the plug, and not across its face.
    figure: {sheared_plug: {load: F, diameter: d_h, depth: t, stress: tau_u}}
    point: Side of the plug sheared
    for: F
  - {find: A_s, by: connections.punching_area, with: {d: d_h}, say: '', point: Area sheared}
  - {find: F, equation: tau_u*A_s - F = 0, balance: F_y, say: The plug comes out when this surface reaches the ultimate stress., point: Punching force}
  - {find: sigma_p, by: axial.direct_stress, with: {P: F, A: pi*d_h^2/4}, say: The punch carries this force on its own cross-section., point: Stress in the punch}
  - {so: 'the punch carries $4t/d_h$ times the stress that shears the cap, and its strength limits how small a hole it can make.', needs: sigma_p}
  - say: The bar would push through its collar in the same way, on a cylinder of the bar's own diameter.
    figure: {sheared_plug: {load: P, diameter: d, depth: h, stress: tau, in_bar: true}}
    point: Cylinder at the bar's diameter
    for: tau
  - {find: A_c, by: connections.punching_area, with: {t: h}, say: ''}
  - {find: tau, by: connections.average_shear, with: {V: P, A: A_c}, say: '', point: Shear stress in the collar}
  - say: The collar touches the cap only outside the hole.
    figure: {bearing_ring: {load: P, outside: D, inside: d_h, stress: sigma_b}}
    for: sigma_b
  - {find: A_b, by: sections.tube_area, with: {d_o: D, d_i: d_h}, say: '', point: Ring outside the hole}
  - {find: sigma_b, by: axial.direct_stress, with: {A: A_b}, say: '', point: Bearing stress}
  - say: The smallest footing brings the soil to just its allowable pressure.
    for: B
    point: Soil pressure balances the load
    figure:
      free_body:
        of: the footing
        width: 30
        items:
          - {shape: [[0, 0], [30, 0], [30, 4], [0, 4]]}
          - {push: down, at: [15, 4], label: $P$, length: 6}
          - {push: up, along: [[0, 0], [30, 0]], label: '$q$ on $B \times B$', length: 4}
  - {find: B, equation: q*B^2 - P = 0, balance: F_y, as: sqrt(P/q), say: '', point: Side of the footing}
ask:
  F: {about: the force $F$ needed to punch the hole, unit: kN, marks: 3}
  sigma_p: {about: the compressive stress in the punch as it cuts the hole, unit: MPa, marks: 1}
  tau: {about: the shear stress where the collar joins the bar, unit: MPa, marks: 2}
  sigma_b: {about: the bearing stress between the collar and the cap, unit: MPa, marks: 2}
  B: {about: the least side $B$ of the footing, unit: m, marks: 2}
mistakes:
  - {instead: {A_s: pi*d_h^2/4, A_c: pi*d^2/4}, why: 'The shear was put on a circular cross-section, and not on the side of a cylinder.', misses_point: true}
  - {in: A_c, as: pi*D*h, why: The collar was sheared at its outer diameter.}
  - {in: A_b, as: pi*D^2/4, why: The hole was not deducted from the bearing area.}

format: 1
title: Allowable load on a pinned tie
edition: 2
level: 2
minutes: 12
tags: [connections, design]
us_working: kip-in
given:
  d: {about: pin diameter, from: 20 mm, to: 40 mm, step: 2 mm, us: {from: 0.75 in, to: 1.5 in, step: 0.125 in}}
  t: {about: thickness of the tie, from: 0.5*d, to: 0.8*d, step: 2 mm, us: {step: 0.125 in}}
  t_L: {about: thickness of each lug, from: 0.4*t, to: 0.75*t, step: 1 mm, us: {step: 0.0625 in}}
  b: {about: width of the shank, from: 1.5*d, to: 2.1*d, step: 5 mm, us: {step: 0.25 in}}
  B: {about: width at the pin, from: b + 0.6*d, to: b + 1.4*d, step: 5 mm, us: {step: 0.25 in}}
  sigma_t: {about: allowable tensile stress, from: 120 MPa, to: 160 MPa, step: 10 MPa, us: {from: 18 ksi, to: 24 ksi, step: 1 ksi}}
  tau_a: {about: allowable shear stress, from: 75 MPa, to: 110 MPa, step: 5 MPa, us: {from: 11 ksi, to: 16 ksi, step: 1 ksi}}
  sigma_b: {about: allowable bearing stress, from: 200 MPa, to: 280 MPa, step: 10 MPa, us: {from: 30 ksi, to: 40 ksi, step: 2 ksi}}
require: [B > d > 0, B >= b > 0, t > 0, t_L > 0, sigma_t > 0, tau_a > 0, sigma_b > 0]
sensible:
  - abs(2*t_L - t) >= 0.08*t
  - abs(B - d - b) >= 0.04*b
  - max(P_shank, P_net, P_shear, P_bear) <= 1.6*P_allow      # no limit can be dismissed by eye
always: [d, t, t_L, b, B]
statement: >
  A flat steel tie in the wind bracing of a footbridge is {{ t }} thick. Its shank is {{ b }} wide, and
  its end is widened to {{ B }}. A close-fitting pin of diameter {{ d }} holds this end between two lugs, each
  {{ t_L }} thick.{% if needs.sigma_t %} The tie may carry {{ sigma_t }} in tension.{% endif %}{% if needs.tau_a %}
  The pin may carry {{ tau_a }} in shear.{% endif %}{% if needs.sigma_b %} No bearing stress may exceed
  {{ sigma_b }}.{% endif %} Work with average stresses.{% if asks.P_allow %} The lugs, and the end of the tie
  beyond the pin, are too large to tear.{% endif %}
figure:
  tie_between_lugs: {shank: b, head: B, thickness: t, lug: t_L, diameter: d}
solution:
  - {find: P_shank, as: sigma_t*b*t, say: Each limit is an allowable stress times the area that would fail. In the shank that is the whole section., point: Load for the shank}
  - say: At the pin, only the metal on each side of the hole carries the pull.
    figure: {cut_at_holes: {load: P_net, stress: sigma_t, holes: 1}}
    point: Net section at the hole
    for: P_net
  - {find: P_net, equation: sigma_t*(B - d)*t - P_net = 0, balance: F, say: '', point: Load for the net section}
  - say: The tie bears on the middle of the pin and a lug on each end, so two sections must shear.
    figure: {parted_pin: {load: P_shear, shear: V, planes: 2}}
    point: Two shear planes
    for: P_shear
  - {find: V, as: tau_a*(pi*d^2/4), say: Each can carry}
  - {find: P_shear, equation: 2*V - P_shear = 0, balance: F, say: '', point: Load for shear}
  - {find: t_lugs, as: 2*t_L, say: 'The whole pull bears on the tie, and again on the two lugs together.'}
  - find: t_b
    when: t <= t_lugs
    as: t
    needs: [t_lugs]
    say: The tie is no thicker than that, so it governs.
    point: &compared Tie compared with both lugs
  - find: t_b
    when: t > t_lugs
    as: t_lugs
    say: That is less than the tie's {{ t }}, so the lugs govern.
    point: *compared
  - say: The bearing stress acts on the projected area of the hole.
    figure: {bearing_face: {load: P_bear, diameter: d, thickness: t_b, stress: sigma_b}}
    for: P_bear
  - {find: P_bear, as: sigma_b*d*t_b, say: '', point: Load for bearing}
  - find: P_allow
    lesser_of: {P_shank: tension in the shank, P_net: tension at the hole, P_shear: shear of the pin, P_bear: bearing}
    say: 'No limit may be passed, so the least of the four loads is the one allowed.'
    point: Least load chosen
  - {check: P_allow/(2*(pi*d^2/4)) < tau_a, when: P_shear > 1.001*P_allow, say: At this load the pin is within its limit.}
  - {check: P_allow/((B - d)*t) < sigma_t, when: P_shear <= 1.001*P_allow < P_net, say: At this load the net section is within its limit.}
ask:
  P_shank: {about: the greatest pull allowed by tension in the shank, unit: kN, marks: 1}
  P_net: {about: the greatest pull allowed by tension across the hole, unit: kN, marks: 2}
  P_shear: {about: the greatest pull allowed by shear of the pin, unit: kN, marks: 2}
  P_bear: {about: the greatest pull allowed by bearing, unit: kN, marks: 2}
  P_allow: {about: the allowable pull $P$ on the connection, unit: kN, marks: 1}
mistakes:
  - {in: P_shear, as: V, why: The pin was taken to be in single shear.}
  - {in: P_net, as: sigma_t*B*t, why: The hole was not deducted.}
  - {in: P_allow, as: 'max(P_shank, P_net, P_shear, P_bear)', why: The greatest of the loads was chosen.}
  - {instead: {P_net: sigma_t*B*t, P_shear: V, P_bear: sigma_b*pi*d^2/4}, why: 'Each stress was multiplied by a whole cross-section, and not by the area that would fail.', misses_point: true}

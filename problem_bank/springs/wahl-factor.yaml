format: 1
title: Direct shear and the Wahl factor
level: 2
minutes: 12
tags: [helical, wahl]
materials: {wire: [spring-steel, phosphor-bronze]}
given:
  W: {about: axial load, from: 0.3*capacity, to: 0.75*capacity, unit: N, digits: 2}
  D: {about: mean coil diameter, from: 4*d, to: 9*d, step: 2 mm}
  d: {about: wire diameter, from: 4 mm, to: 14 mm, step: 1 mm, us: {from: 0.16 in, to: 0.56 in, step: 0.02 in}}
  tau_allow: {about: allowable shear stress, from: 0.7*wire.allowable_shear, to: wire.allowable_shear, step: 10 MPa}
hidden:
  capacity: {about: allowable load by torsion alone, value: tau_allow*pi*d^3/(8*D)}
symbols: {tau_wahl: '\tau_{\mathrm{max}}', tau_sum: \tau_s}
require: [W > 0, D > d, d > 0, tau_allow > 0]
sensible:
  - 4 <= D/d <= 16
  - 0.2*tau_allow <= tau_wahl <= 0.95*tau_allow
statement: >
  A close-coiled valve spring of {{ wire }} wire of diameter {{ d }} has a mean coil diameter of
  {{ D }}, and is compressed by a load of {{ W }}. The allowable shear stress is {{ tau_allow }},
  and the coils are still apart at that stress. For a spring of index $C = D/d$, the Wahl factor on
  the torsional stress is $K = (4 C - 1)/(4 C - 4) + 0.615/C$.
figure:
  helical_spring: {coils: 8, wire: d, diameter: D, load: W, compressed: true}
solution:
  - {find: tau_t, by: springs.torsional_stress}
  - {find: tau_d, as: 4*W/(pi*d^2), unit: MPa, say: 'Every section of the wire also carries the load itself as a shear force, spread over an area $\pi d^2/4$.'}
  - {find: tau_sum, as: tau_t + tau_d, say: 'The two stresses act in the same direction on the inside of the coil, and add there.'}
  - figure: {wire_shear: {torsion: tau_t, direct: tau_d, total: tau_sum}}
    say: The stresses across the wire, with the direct shear drawn larger than it is.
    for: tau_sum
  - {find: C, by: springs.index}
  - {find: K, by: springs.wahl_factor}
  - find: tau_wahl
    as: K*tau_t
    say: The factor already holds the direct shear, so it multiplies the torsional stress alone. The peak is on the inside of the coil, where the fibres are shortest.
  - {find: W_allow, as: W*tau_allow/tau_wahl, say: 'The stress is in proportion to the load, so scale the load until the stress reaches its limit.'}
ask:
  tau_t: {about: the greatest shear stress from torsion alone, unit: MPa, marks: 2}
  tau_sum: {about: 'the greatest shear stress from torsion and a uniform direct shear together, ignoring the curvature of the wire', unit: MPa, marks: 2}
  K: {about: the Wahl factor, marks: 1.5}
  tau_wahl: {about: the greatest shear stress by the Wahl factor, unit: MPa, marks: 1, same_part: true}
  W_allow: {about: the greatest allowable load by the Wahl factor, unit: N, marks: 1.5}
mistakes:
  - {in: tau_t, as: 16*W*D/(pi*d^3), why: The torque was taken as $W D$ instead of $W D/2$.}
  - {in: tau_sum, as: tau_t - tau_d, why: 'The stresses were combined on the outside of the coil, where they oppose.'}
  - {in: tau_wahl, as: K*tau_sum, why: 'The direct shear was counted twice, once in the stress and once in the factor.'}

format: 1
edition: 2
title: Sizing a push rod against buckling
level: 2
minutes: 15
tags: [euler, design]
materials: {metal: [mild-steel, steel, stainless-steel, aluminium]}
given:
  P: {about: working thrust, from: 8 kN, to: 60 kN, step: 1 kN, us: {from: 2 kip, to: 14 kip, step: 0.5 kip}}
  FS: {about: factor of safety, one_of: [2, 2.5, 3, 3.5]}
  L: {about: length of the rod, from: 0.8 m, to: 2.4 m, step: 0.1 m, us: {from: 30 in, to: 96 in, step: 2 in}}
  K: {about: factor for these ends, one_of: [1, 0.7071]}
  d_o: {about: outer diameter of the tube, from: 40 mm, to: 80 mm, step: 5 mm, us: {from: 1.5 in, to: 3.25 in, step: 0.25 in}}
  d_i: {about: bore of the tube, from: 0.72*d_o, to: 0.86*d_o, step: 2 mm, us: {step: 0.125 in}}
  E: {about: Young's modulus, value: metal.E}
  sigma_Y: {about: yield stress, value: metal.yield_stress}
symbols: {FS: '\mathrm{FS}', P_f: P_f, I_t: I_t, L_max: 'L_{\mathrm{max}}'}
require:
  - P > 0 and L > 0 and K > 0 and min(E, sigma_Y) > 0
  - FS >= 1
  - 0 <= d_i < d_o
  - FS*P < sigma_Y*pi*(d_o^2 - d_i^2)/4
sensible: [d_b >= 1.2*d_Y, K*L/(d/4) <= 200, P_f/A_t <= 0.6*sigma_Y, 1.15*L <= L_max <= 2.2*L]
always: [K]
statement: >
  A straight {{ metal }} rod pushes a sluice gate shut{% if needs.L %}, and is {{ L }} long{% endif %}. It is
  {{ K | columns.ends }}. It must carry a thrust of {{ P }} with a factor of safety of {{ FS }} against both
  buckling and yielding. Take $E$ = {{ E }} and a yield stress of {{ sigma_Y }}.
figure:
  round_column: {length: L, K: K, outside: d, inside: 0 mm, load: P}
solution:
  - {find: P_f, as: FS*P, say: The rod must not fail below the working thrust times the factor of safety., point: Factor applied to the load}
  - {do: columns.end_conditions, with: {K: K, length: L}}
  - {find: I, by: columns.euler, with: {P_cr: P_f}, say: "*Buckling.* Set Euler's load equal to the factored load.", point: Second moment that is needed}
  - {find: d_b, as: (64*I/pi)^(1/4), say: 'For a solid circle $I = \pi d^4/64$.', point: Diameter against buckling}
  - {find: d_Y, as: sqrt(4*P_f/(pi*sigma_Y)), say: '*Yielding.* The area $\pi d^2/4$ must carry the same load at the yield stress.', point: Diameter against yielding}
  - {find: d, greater_of: {d_b: buckling, d_Y: yielding}, point: Greater diameter taken}
  - {check: pi^2*E/(4*L_e/d)^2 = P_f/(pi*d^2/4), when: d_b >= d_Y, say: "The radius of gyration of the rod is $d/4$. Euler's stress for that slenderness must equal the stress under the factored load."}
  - {find: A_t, by: sections.tube_area, say: The tube must not yield first. Its area is}
  - {find: P_Y, as: sigma_Y*A_t, say: It would yield under, point: Tube checked for yielding}
  - {find: I_t, by: sections.tube_second_moment, say: 'That is more than $P_f$, so buckling sets the length. For the tube,', point: Second moment of the tube}
  - find: L_max
    equation: pi^2*E*I_t/(K*L_max)^2 = P_f
    as: pi/K*sqrt(E*I_t/P_f)
    needs: P_Y
    say: These ends give $K$ = {{ K }}. At the greatest length, the tube's Euler load has fallen to the factored load.
    points: [Euler load set to the factored load, Greatest length]
  - so: >
      the tube can be longer than the solid rod, {% if A_t < pi*d^2/4 %}though its area is less{% else %}since it has the greater second moment{% endif %}.
    when: L_max > L and d_b >= d_Y
    needs: [d, L_max]
ask:
  d: {about: the least diameter of a solid round rod, unit: mm, marks: 7}
  L_max: {about: 'the greatest length that the rod could have, if it were a tube of outer diameter {{ d_o }} and bore {{ d_i }}', unit: m, us: in, marks: 4}
mistakes:
  - {in: d, as: d_Y, why: 'The rod was sized for yielding alone, with no thought of buckling.', misses_point: true}
  - {in: P_f, use: {FS: 1}, why: The factor of safety was left out.}
  - {instead: {d_b: (32*I/pi)^(1/4), I_t: pi*(d_o^4 - d_i^4)/32}, why: The polar second moment was used.}
  - {in: [L_e, L_max], use: {K: 1}, when: K != 1, why: The actual length was used for the effective length.}

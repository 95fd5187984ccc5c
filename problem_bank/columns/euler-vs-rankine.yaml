format: 1
title: Euler's load against Rankine's
level: 2
minutes: 14
tags: [euler, rankine]
materials: {metal: [cast-iron, mild-steel]}
given:
  D: {about: outer diameter, from: 80 mm, to: 260 mm, step: 10 mm}
  d: {about: inner diameter, from: 0.7*D, to: 0.86*D, step: 5 mm}
  L: {about: length, from: 2.5 m, to: 8 m, step: 0.5 m}
  K: {about: effective length factor, one_of: [1, 0.5, 0.7071, 2]}
  E: {about: Young's modulus, value: metal.E}
  sigma_c: {about: crushing stress, value: metal.crushing}
  a: {about: Rankine's constant, value: metal.rankine}
  FS: {about: factor of safety, one_of: [3, 3.5, 4, 5]}
symbols: {FS: '\mathrm{FS}', L_over_k: \lambda_0, load_ratio: r, P_safe_E: W_E, P_safe_R: W_R}
require: [0 <= d < D, L > 0, K > 0, E > 0, sigma_c > 0, a > 0, FS >= 1]
sensible: [40 <= L_e/k <= 150, load_ratio >= 1.1]
statement: >
  A round column of {{ metal }} has {% if d > 0 %}an outer diameter of {{ D }} and a bore of {{ d }}{% else %}a solid
  section of diameter {{ D }}{% endif %}. It is {{ L }} long, and is {{ K | columns.ends }}. Take $E$ = {{ E }},
  a crushing stress of {{ sigma_c }}, a Rankine constant $a$ = {{ a }} for pinned ends, and a factor of safety
  of {{ FS }}. For the comparison, apply Euler's formula whatever the slenderness.
figure:
  round_column: {length: L, K: K, outside: D, inside: d}
solution:
  - {find: k, by: sections.tube_gyration, with: {d_o: D, d_i: d}}
  - {find: L_over_k, as: L/k, say: This ratio uses the actual length.}
  - {find: L_e, by: columns.effective_length}
  - {find: I, by: sections.tube_second_moment, with: {d_o: D, d_i: d}}
  - {find: P_E, by: columns.euler}
  - {find: A, by: sections.tube_area, with: {d_o: D, d_i: d}, say: The area is that of the outer circle less any bore.}
  - {find: P_R, by: columns.rankine}
  - {find: load_ratio, as: P_E/P_R, say: "Euler's formula makes no allowance for crushing, so it overrates a stocky column most."}
  - {find: P_safe_E, by: columns.safe_load, with: {P: P_E}}
  - {find: P_safe_R, by: columns.safe_load, with: {P: P_R}, say: Apply the same factor to Rankine's load.}
ask:
  L_over_k: {about: the ratio of the actual length to the radius of gyration, marks: 2}
  P_E: {about: the Euler load, unit: kN, marks: 3}
  P_R: {about: the Rankine-Gordon load, unit: kN, marks: 3}
  load_ratio: {about: the ratio of the Euler load to the Rankine-Gordon load, marks: 1}
  P_safe_E: {about: the safe load by Euler's formula, unit: kN, marks: 0.5}
  P_safe_R: {about: the safe load by Rankine's formula, unit: kN, marks: 0.5, same_part: true}
mistakes:
  - {in: L_e, use: {K: 1}, when: K != 1, why: The actual length was used for the effective length.}
  - {in: I, as: pi*(D^4 - d^4)/32, why: The polar second moment was used.}

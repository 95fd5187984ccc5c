format: 1
edition: 2
title: Expansion gap between two rails
level: 1
minutes: 10
tags: [thermal]
materials: {first: aluminium, second: [mild-steel, stainless-steel, brass]}
given:
  L_1: {about: length of $AB$, from: 3 m, to: 8 m, step: 0.5 m, us: {from: 10 ft, to: 26 ft, step: 2 ft}}
  L_2: {about: length of $CD$, from: 3 m, to: 8 m, step: 0.5 m, us: {from: 10 ft, to: 26 ft, step: 2 ft}}
  g: {about: gap as fitted, from: 5 mm, to: 12 mm, step: 1 mm, us: {from: 0.2 in, to: 0.5 in, step: 0.05 in}}
  dT: {about: fall in temperature, from: 16 degC, to: 36 degC, step: 2 degC, us: {from: 30 degF, to: 65 degF, step: 5 degF}}
  alpha_1: {about: expansion coefficient of $AB$, value: first.alpha}
  alpha_2: {about: expansion coefficient of $CD$, value: second.alpha}
symbols: {dT: \Delta T, dT_0: \Delta T_0, g_cold: 'g_{\mathrm{cold}}'}
require: [L_1 > 0, L_2 > 0, g > 0, dT > 0, alpha_1 > 0, alpha_2 > 0]
sensible: [25 degC <= dT_0 <= 60 degC]
always: [L_1, L_2, g]
statement: >
  The handrail of a footbridge is made of {{ first | a }} rail $AB$, {{ L_1 }} long, in line with {{ second | a }} rail
  $CD$, {{ L_2 }} long. They are anchored at $A$ and $D$, and slide freely on their other posts. When they
  are fitted, the gap between $B$ and $C$ is {{ g }}.
  {% if needs.dT %}On a winter night the temperature is {{ dT }} lower than it was then.{% endif %}
  {% if needs.alpha_1 %}Take $\alpha_1$ = {{ alpha_1 }} for $AB${% if needs.alpha_2 %} and $\alpha_2$ = {{ alpha_2 }} for $CD${% endif %}.{% endif %}
figure:
  drawing:
    alt: Two rails in line, each anchored at its outer end, with a gap between them.
    width: 100
    items:
      - {shape: [[0, -1.2], [96*L_1/(L_1 + L_2), -1.2], [96*L_1/(L_1 + L_2), 1.2], [0, 1.2]]}
      - {shape: [[4 + 96*L_1/(L_1 + L_2), -1.2], [100, -1.2], [100, 1.2], [4 + 96*L_1/(L_1 + L_2), 1.2]], style: white}
      - {ground: [[0, 5], [0, -5]]}
      - {ground: [[100, -5], [100, 5]]}
      - {support: roller, at: [96*L_1/(L_1 + L_2) - 9, -1.2]}
      - {support: roller, at: [96*L_1/(L_1 + L_2) + 13, -1.2]}
      - {at: [0, 1.2], label: $A$, side: above right}
      - {at: [96*L_1/(L_1 + L_2), 1.2], label: $B$, side: above left}
      - {at: [4 + 96*L_1/(L_1 + L_2), 1.2], label: $C$, side: above right}
      - {at: [100, 1.2], label: $D$, side: above left}
      - {dimension: [[96*L_1/(L_1 + L_2), 1.2], [4 + 96*L_1/(L_1 + L_2), 1.2]], offset: 6, label: '{{ g }}'}
      - {dimension: [[0, -1.2], [96*L_1/(L_1 + L_2), -1.2]], offset: -11, label: '{{ L_1 }}'}
      - {dimension: [[4 + 96*L_1/(L_1 + L_2), -1.2], [100, -1.2]], offset: -11, label: '{{ L_2 }}'}
solution:
  - {find: delta_1, by: axial.free_expansion, with: {alpha: alpha_1, Delta_T: dT, L: L_1}, say: 'Nothing restrains the rail, so it shortens in proportion to its length and the fall in temperature.', points: [Free thermal change of length, Shortening of $AB$]}
  - {find: delta_2, by: axial.free_expansion, with: {alpha: alpha_2, Delta_T: dT, L: L_2}, say: 'Likewise $CD$ shortens by', point: Shortening of $CD$}
  - say: Each rail shrinks towards its own anchor, so both ends draw back from the gap.
    point: Both ends draw back
    figure:
      drawing:
        alt: The two ends at the gap, as fitted and when cold.
        width: 70
        items:
          - {shape: [[0, -2], [18, -2], [18, 2], [0, 2]]}
          - {shape: [[52, -2], [70, -2], [70, 2], [52, 2]], style: white}
          - {line: [[18, -2], [29, -2], [29, 2], [18, 2]], style: dashed}
          - {line: [[52, -2], [43, -2], [43, 2], [52, 2]], style: dashed}
          - {dimension: [[18, 2], [29, 2]], offset: 3, label: $\delta_1$}
          - {dimension: [[29, 2], [43, 2]], offset: 3, label: $g$}
          - {dimension: [[43, 2], [52, 2]], offset: 3, label: $\delta_2$}
          - {dimension: [[18, -2], [52, -2]], offset: -6, label: '$g_{\mathrm{cold}}$'}
  - {find: g_cold, as: g + delta_1 + delta_2, say: '', point: Gap when cold}
  - find: dT_0
    equation: alpha_1*dT_0*L_1 + alpha_2*dT_0*L_2 = g
    say: The ends touch when the two free expansions together equal the gap.
    points: [Both expansions fill the gap, Rise in temperature]
  - {check: g*dT/(g_cold - g) = dT_0, say: 'The gap changes in proportion to the temperature, so scale the change on the cold night.'}
  - {say: 'There is none. Stress arises only when a thermal strain is prevented, and each rail is free to shorten.', for: stress, point: 'No restraint, so no stress'}
ask:
  delta_1: {about: the shortening of $AB$ on that night, unit: mm, marks: 2}
  g_cold: {about: the width of the gap on that night, unit: mm, marks: 3}
  dT_0: {about: 'the rise in temperature, from that at fitting, which just closes the gap', unit: degC, marks: 2}
  stress: {explain: 'State, with a reason, what axial stress a fall in temperature causes in the rails', marks: 1}
mistakes:
  - instead: {g_cold: g + delta_1, dT_0: g/(alpha_1*L_1)}
    why: Only $AB$ was taken to change length.
    misses_point: true
  - {in: g_cold, as: delta_1 + delta_2, why: The change in the gap was given for its width.}
  - {use: {alpha_2: alpha_1}, when: alpha_1 != alpha_2, why: One coefficient was used for both rails.}

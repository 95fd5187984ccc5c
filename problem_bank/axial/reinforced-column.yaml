format: 1
edition: 2
title: Reinforced concrete column
level: 2
minutes: 16
tags: [indeterminate, design]
us_working: kip-in
materials: {bars: mild-steel}
given:
  b: {about: side of the column, from: 250 mm, to: 500 mm, step: 25 mm, us: {from: 10 in, to: 20 in, step: 1 in}}
  n: {about: number of bars, one_of: [4, 8, 12]}
  d: {about: bar diameter, one_of: [16 mm, 20 mm, 25 mm, 28 mm, 32 mm], us: {one_of: [0.625 in, 0.75 in, 0.875 in, 1 in]}}
  P: {about: load, from: (6 MPa)*b^2, to: (11 MPa)*b^2, step: 50 kN, us: {from: (0.9 ksi)*b^2, to: (1.6 ksi)*b^2, step: 10 kip}}
  E_s: {about: Young's modulus of the steel, value: bars.E}
  E_c: {about: Young's modulus of the concrete, one_of: [22 GPa, 25 GPa, 28 GPa, 30 GPa], us: {one_of: [3200 ksi, 3600 ksi, 4000 ksi, 4400 ksi]}}
  sigma_ca: {about: allowable stress in the concrete, from: 9 MPa, to: 14 MPa, step: 1 MPa, us: {from: 1.3 ksi, to: 2 ksi, step: 0.1 ksi}}
  sigma_sa: {about: allowable stress in the steel, from: 120 MPa, to: 150 MPa, step: 10 MPa, us: {from: 18 ksi, to: 22 ksi, step: 1 ksi}}
symbols: {sigma_ca: '\sigma_{c,\mathrm{allow}}', sigma_sa: '\sigma_{s,\mathrm{allow}}', sigma_lim: '\sigma_{c,\mathrm{max}}', sigma_eq: '\sigma_{c,s}'}
require: [0 < n*d < 2*b, P > 0, E_s > 0, E_c > 0, sigma_ca > 0, sigma_sa > 0]
sensible:
  - 0.015 <= A_s/b^2 <= 0.04
  - P <= 0.92*P_safe
  - abs(sigma_eq/sigma_ca - 1) >= 0.05
always: [b, n, d]
statement: >
  A short concrete column in a warehouse is {{ b }} square, and is reinforced by {{ n }} steel bars of
  diameter {{ d }}, placed symmetrically. A rigid cap applies a central thrust{% if needs.P %} of {{ P }}{% endif %}.
  Take $E_s$ = {{ E_s }} for the steel and $E_c$ = {{ E_c }} for the concrete. Both stay elastic, and the bars do not slip.
  {% if needs.sigma_ca %}The allowable stresses are {{ sigma_ca }} in the concrete and {{ sigma_sa }} in the steel.{% endif %}
figure:
  reinforced_column: {side: b, bars: n, diameter: d, load: P}
convention: forces and stresses are compressive
solution:
  - {find: A_s, as: n*pi*d^2/4, say: 'The bars take the place of some concrete, so the two areas are'}
  - {find: A_c, as: b^2 - A_s, say: '', point: 'Areas, with the concrete net'}
  - find: m
    as: E_s/E_c
    say: >
      *Compatibility.* The steel and the concrete shorten together, so $\sigma_s/E_s = \sigma_c/E_c$.
      The stress in the steel is therefore $m$ times that in the concrete, where
    point: 'Compatibility: equal strains'
    marks: 2
  - say: Cut the column below the cap. The concrete carries $\sigma_c A_c$, and the bars $\sigma_s A_s$ between them.
    point: Free body, with both forces
    for: sigma_c
    figure:
      free_body:
        of: the cap and the top of the column
        width: 30
        height: 12
        items:
          - {shape: [[0, 0], [26, 0], [26, 10], [0, 10]]}
          - {shape: [[-2, 10], [28, 10], [28, 12], [-2, 12]], style: white}
          - {line: [[3, 0], [3, 10]], style: thick}
          - {line: [[23, 0], [23, 10]], style: thick}
          - {cut: [[0, 0], [26, 0]]}
          - {push: down, at: [13, 12], label: $P$, length: 7}
          - {push: up, at: [13, -0.5], label: $\sigma_c A_c$, length: 7}
          - {push: up, at: [3, -0.5], label: $\sigma_s A_s/2$, length: 12}
          - {push: up, at: [23, -0.5], label: $\sigma_s A_s/2$, length: 12}
  - find: sigma_c
    equation: sigma_c*A_c + m*sigma_c*A_s - P = 0
    balance: F_y
    say: '*Equilibrium.* The two forces carry the load between them, and $\sigma_s = m \sigma_c$.'
    points: [Equilibrium, Stress in the concrete]
  - {find: sigma_s, as: m*sigma_c, say: 'In the steel,', point: Stress in the steel}
  - {so: 'the steel, with {{ floor(1000*A_s/b^2 + 0.5)/10 }}% of the area, carries {{ floor(100*sigma_s*A_s/P + 0.5) }}% of the load.'}
  - find: sigma_eq
    as: sigma_sa/m
    say: The stresses keep their ratio, so one material reaches its limit first. With the steel at its limit, the concrete would be at
    point: Limits compared at equal strain
  - {find: sigma_lim, lesser_of: {sigma_ca: the concrete, sigma_eq: the steel}, point: Governing material}
  - {find: P_safe, as: sigma_lim*(A_c + m*A_s), say: Add the forces in the two materials at this strain., points: [Both forces at that strain, Safe load]}
ask:
  sigma_c: {about: the compressive stress in the concrete, unit: MPa, marks: 6}
  sigma_s: {about: the compressive stress in the steel, unit: MPa, marks: 1, same_part: true}
  P_safe: {about: the greatest load that the column may carry, unit: kN, marks: 4}
mistakes:
  - {in: m, as: E_c/E_c, why: 'The two materials were given the same stress, not the same strain.', misses_point: true}
  - {in: P_safe, as: sigma_ca*A_c + sigma_sa*A_s, why: Both materials were put at their allowable stresses at once.}
  - {in: A_s, as: pi*d^2/4, why: Only one bar was counted.}

format: 1
edition: 2
title: Rankine's constants from two tests, and where Euler agrees
level: 3
minutes: 18
tags: [euler, rankine]
materials: {metal: [mild-steel]}
given:
  d_o: {about: outer diameter, from: 30 mm, to: 70 mm, step: 2 mm, us: {from: 1.25 in, to: 2.75 in, step: 0.125 in}}
  d_i: {about: bore, from: 0.7*d_o, to: 0.86*d_o, step: 2 mm, us: {step: 0.125 in}}
  L: {about: length tested, from: 22*d_o, to: 34*d_o, step: 0.05 m, us: {step: 2 in}}
  P_c: {about: crushing load, from: metal.crushing*area, to: 1.15*metal.crushing*area, unit: kN, digits: 3}
  P_t: {about: failure load of the long specimen, from: P_c/(1 + ratio^2/7500), to: P_c/(1 + ratio^2/9500), unit: kN, digits: 3}
  E: {about: Young's modulus, value: metal.E}
hidden:
  area: {value: pi*(d_o^2 - d_i^2)/4}
  ratio: {value: 4*L/sqrt(d_o^2 + d_i^2)}
symbols: {slenderness: \lambda_t, lambda_0: \lambda_0}
require: [0 <= d_i < d_o, L > 0, E > 0, 0 < P_t < P_c, sigma_c > a*pi^2*E]
sensible: [lambda_0 >= 1.25*slenderness, lambda_0 <= 180]
always: [d_o, d_i]
statement: >
  A {{ metal }} tube for scaffold props has an outer diameter of {{ d_o }} and a bore of {{ d_i }}. In a testing
  machine, a very short length of it crushes under {{ P_c }}.{% if needs.L %} A length of {{ L }}, pinned at both
  ends, fails under {{ P_t }}. Assume that both tests fit the Rankine-Gordon formula, in which the failure load is the
  crushing load divided by $1 + a (L/k)^2$, and $k$ is the radius of gyration.{% endif %}{% if needs.E %} Take $E$ = {{ E }}.{% endif %}
figure:
  round_column: {length: L, K: 1, outside: d_o, inside: d_i}
solution:
  - {find: A, by: sections.tube_area, point: Area}
  - {find: sigma_c, by: axial.direct_stress, with: {P: P_c}, say: 'The short specimen cannot buckle, so it gives the crushing stress.', point: Crushing stress}
  - {find: k, by: sections.tube_gyration, point: Radius of gyration}
  - {find: slenderness, by: columns.slenderness, with: {L_e: L}, say: 'The long specimen is pinned, so its effective length is its whole length.', point: Slenderness in the test}
  - find: a
    equation: P_t = P_c/(1 + a*slenderness^2)
    as: (P_c/P_t - 1)/slenderness^2
    say: Put both test loads into the Rankine-Gordon formula, which leaves only $a$ unknown.
    points: [Rankine's formula for the test, Rankine's constant]
  - say: Equate the two mean stresses at a slenderness $\lambda_0$, and clear the fractions.
    show: \frac{\pi^2 E}{\lambda_0^2} = \frac{\sigma_c}{1 + a \lambda_0^2} \quad\Rightarrow\quad \pi^2 E = (\sigma_c - a \pi^2 E) \lambda_0^2
    points: [The two formulas equated]
  - {find: lambda_0, as: sqrt(pi^2*E/(sigma_c - a*pi^2*E)), say: '', point: Slenderness at which they agree}
  - say: Euler's formula gives the higher load for a shorter strut, and the lower load for a longer one.
    figure: {column_curves: {slenderness: lambda_0, E: E, crushing: sigma_c, constant: a}}
    for: L_0
  - {find: L_0, as: lambda_0*k, say: With pinned ends the length is the slenderness times the radius of gyration., point: Length}
  - {find: P_0, by: columns.rankine, with: {L_e: L_0}, say: Either formula gives the load. Take Rankine's., point: Load at that length}
  - {check: pi^2*E*A/lambda_0^2 = P_0, say: Euler's formula must give the same.}
ask:
  sigma_c: {about: the crushing stress, unit: MPa, marks: 2}
  a: {about: Rankine's constant $a$ for pinned ends, marks: 4}
  L_0: {about: the length of a pinned strut of this tube for which Euler's formula and the Rankine-Gordon formula give the same load, unit: m, us: in, marks: 3}
  P_0: {about: the load at the length for which Euler's formula and the Rankine-Gordon formula agree, unit: kN, marks: 1}
mistakes:
  - {in: a, as: sigma_c/(pi^2*E), why: 'The constant was taken from theory, and not from the test.', misses_point: true}
  - {in: lambda_0, as: pi*sqrt(E/sigma_c), why: Euler's load was equated to the crushing load.}
  - {in: k, as: sqrt((d_o^2 + d_i^2)/8), why: The polar radius of gyration was used.}

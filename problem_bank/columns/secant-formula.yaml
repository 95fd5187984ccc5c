format: 1
title: Eccentric load by the secant formula
level: 3
minutes: 14
tags: [euler]
materials: {metal: [mild-steel, steel, aluminium]}
given:
  P: {about: load, from: 0.2*euler_load, to: 0.45*euler_load, unit: kN, digits: 2}
  e: {about: eccentricity, from: 0.08*D, to: 0.3*D, step: 2 mm}
  D: {about: outer diameter, from: 60 mm, to: 200 mm, step: 10 mm}
  d: {about: bore, from: 0.78*D, to: 0.9*D, step: 2 mm}
  L: {about: length, from: 30*D, to: 50*D, step: 0.1 m}
  E: {about: Young's modulus, value: metal.E}
hidden:
  euler_load: {value: pi^3*E*(D^4 - d^4)/(64*L^2)}
require: [0 <= d < D, L > 0, E > 0, e > 0, 0 < P < pi^3*E*(D^4 - d^4)/(64*L^2)]
sensible: [0.15*metal.allowable <= sigma_max <= metal.allowable, delta <= L/100, u >= 0.4]
statement: >
  A tubular strut of {{ metal }}, pinned at both ends, is {{ L }} long. Its outer diameter is {{ D }} and its bore
  {{ d }}. A thrust of {{ P }} acts parallel to its axis, {{ e }} to the same side of it at each end.
  Take $E$ = {{ E }}, and use the secant formula.
figure:
  eccentric_column: {length: L, outside: D, inside: d, load: P, offset: e}
solution:
  - {find: I, by: sections.tube_second_moment, with: {d_o: D, d_i: d}}
  - find: u
    as: L/2*sqrt(P/(E*I))
    unit: rad
    say: Measured from the line of the load, the bent axis is a cosine in $x \sqrt{P/(E I)}$. From the middle to an end, that angle is
  - {find: M_max, by: columns.secant}
  - {find: delta, as: M_max/P - e, say: The arm of the load at mid-height is the eccentricity plus the deflection.}
  - {find: A, by: sections.tube_area, with: {d_o: D, d_i: d}}
  - {find: sigma_max, as: P/A + M_max*(D/2)/I, say: 'On the concave side, the direct and bending stresses are both compressive.'}
ask:
  M_max: {about: the greatest bending moment, unit: kN*m, marks: 4.5}
  delta: {about: the sideways deflection at mid-height, unit: mm, marks: 2}
  sigma_max: {about: the size of the greatest compressive stress, unit: MPa, marks: 2.5}
mistakes:
  - {in: M_max, as: P*e, why: The deflection was left out of the arm of the load.}
  - {in: sigma_max, as: M_max*(D/2)/I, why: The direct stress was left out.}

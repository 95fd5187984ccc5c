format: 1
title: Heated bar between walls
level: 2
minutes: 8
tags: [thermal, indeterminate]
materials: {metal: [mild-steel, steel, brass, copper, aluminium]}
given:
  L: {about: length, from: 0.6 m, to: 1.6 m, step: 0.1 m, us: {from: 24 in, to: 64 in, step: 2 in}}
  d: {about: diameter, from: 40 mm, to: 80 mm, step: 5 mm}
  E: {about: Young's modulus, value: metal.E}
  alpha: {about: expansion coefficient, value: metal.alpha}
  dT: {about: rise in temperature, from: 30 degC, to: 100 degC, step: 5 degC}
  gap: {about: clearance, from: 0.2*alpha*dT*L, to: 0.6*alpha*dT*L, step: 0.05 mm}
symbols: {dT: \Delta T, gap: c}
require: [L > 0, d > 0, E > 0, alpha > 0, dT > 0, gap >= 0]
sensible: [0.2*metal.allowable <= -sigma <= metal.allowable, L <= 40*d]
statement: >
  A round bar of {{ metal }}, of diameter {{ d }} and length {{ L }}, lies between two rigid walls{% if gap > 0 %},
  with a gap of {{ gap }} at one end{% else %} and just touches both{% endif %}. It is free of stress
  until it is warmed by {{ dT }}. Take $E$ = {{ E }}, $\alpha$ = {{ alpha }} and tension as positive.
  The bar does not buckle.
figure:
  axial_bar: {segments: [{length: L, diameter: d}], walls: both, gap: gap}
convention: tension is positive
solution:
  - {find: delta_free, by: axial.free_expansion, with: {Delta_T: dT}}
  - find: sigma
    when: delta_free > gap
    equation: delta_free + sigma*L/E = gap
    say: >
      That is more than the gap, so the walls push on the bar. *Equilibrium* makes the stress the same
      all along it. *Compatibility* makes its thermal and elastic changes of length add up to the gap.
  - {find: sigma, when: delta_free <= gap, as: 0, needs: delta_free, say: 'The gap does not close, so nothing stresses the bar.'}
  - {find: A, by: sections.circle_area}
  - {find: P, as: abs(sigma)*A, say: Each wall pushes with the stress times the area.}
ask:
  delta_free: {about: the expansion that the bar would have if it were free, unit: mm, marks: 1.5}
  sigma: {about: the stress in the bar, unit: MPa, marks: 3, sense: [tensile, compressive]}
  P: {about: the size of the force on each wall, unit: kN, marks: 1.5}
mistakes:
  - {in: sigma, as: -E*delta_free/L, when: gap > 0, why: The gap was ignored.}
  - {in: sigma, as: -E*(delta_free + gap)/L, when: gap > 0, why: The gap was added to the expansion.}
  - {in: A, use: {d: 2*d}, why: The diameter was used as the radius.}

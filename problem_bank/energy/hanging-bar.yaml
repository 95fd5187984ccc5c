format: 1
title: Strain energy of a long hanging rod
level: 2
minutes: 15
tags: [self-weight, castigliano]
working: N-m
materials: {metal: [mild-steel, steel]}
given:
  P: {about: load at the lower end, from: 0.12*capacity, to: 0.7*capacity, unit: kN, digits: 2}
  L: {about: length, from: 100 m, to: 400 m, step: 10 m, us: {from: 300 ft, to: 1300 ft, step: 50 ft}}
  d: {about: diameter, from: 16 mm, to: 40 mm, step: 2 mm, us: {from: 0.625 in, to: 1.5 in, step: 0.125 in}}
  rho: {about: density, value: metal.rho}
  E: {about: Young's modulus, value: metal.E}
constants:
  g: {about: gravity, value: 9.81 m/s^2, us: {value: 386 in/s^2}}
hidden:
  capacity: {about: load at the allowable stress, value: metal.allowable*pi*d^2/4}
require: [P >= 0, L > 0, d > 0, rho > 0, E > 0]
sensible:
  - 0.1*metal.allowable <= sigma_max <= metal.allowable
  - w*L >= 0.15*P       # the rod's own weight matters
structure:
  member:
    action: N
    rigidity: A*E
    loads: [P, w]
    stretches:
      - {name: BA, over: [0, L], carries: P + w*x}
statement: >
  A {{ metal }} pump rod $AB$, of diameter {{ d }} and length {{ L }}, hangs from $A$ in a dry
  borehole. It carries {% if P > 0 %}a load of {{ P }} at its lower end $B$, as well as{% else %}only{% endif %}
  its own weight. Take $\rho$ = {{ rho }}, $E$ = {{ E }} and $g$ = {{ g }}. Measure the extension and
  the energy from the wholly unstressed state, so that both include the effect of the rod's weight.
figure:
  heavy_hanger: {length: L, diameter: d, load: P}
solution:
  - {find: A, by: sections.circle_area}
  - {find: w, as: rho*g*A, say: Find the weight of unit length of the rod.}
  - say: A section at height $x$ above $B$ carries the end load and the weight of the rod beneath it.
    equation: N = P + w*x
    for: [sigma_max, delta, U]
  - {find: sigma_max, by: axial.direct_stress, with: {P: P + w*L}, say: 'The tension is greatest at the top, where $x = L$.'}
  - {do: energy.castigliano, with: {find: delta, load: P}}
  - {do: energy.strain_energy}
ask:
  sigma_max: {about: the greatest stress in the rod, unit: MPa, marks: 3}
  delta: {about: the total extension of the rod, unit: mm, marks: 3}
  U: {about: the strain energy stored in the rod, unit: J, marks: 4}
mistakes:
  - {in: sigma_max, use: {w: 0}, why: The weight of the rod was left out.}
  - {in: delta, as: (P + w*L)*L/(A*E), why: The whole weight of the rod was hung from its lower end.}
  - {in: U, as: P^2*L/(2*A*E) + w^2*L^3/(6*A*E), when: P > 0, why: 'The energies of the two loads were found separately and added, which loses the cross term.'}

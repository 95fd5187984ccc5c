format: 1
edition: 2
title: Safe drop and safe weight for a catch rod
level: 2
minutes: 12
tags: [impact, design]
materials: {metal: [steel, alloy-steel, aluminium]}
given:
  L: {about: length of the rod, from: 1.5 m, to: 3.5 m, step: 0.25 m, us: {from: 5 ft, to: 12 ft, step: 0.5 ft}}
  d: {about: diameter, from: 14 mm, to: 30 mm, step: 2 mm, us: {from: 0.5 in, to: 1.25 in, step: 0.125 in}}
  sigma_a: {about: allowable stress, from: 0.8*metal.allowable, to: metal.allowable, step: 10 MPa, us: {step: 1 ksi}}
  E: {about: Young's modulus, value: metal.E}
  W_1: {about: stated weight, from: 0.015*capacity, to: 0.04*capacity, unit: kN, digits: 2, us: {unit: lbf}}
  h_2: {about: stated drop, from: 8*sigma_a*L/E, to: 24*sigma_a*L/E, step: 5 mm, us: {step: 0.25 in}}
hidden:
  capacity: {value: sigma_a*pi*d^2/4}
  W: {value: W_1}       # the figure letters either case
  h: {value: h_2}
require: [L > 0, d > 0, sigma_a > 0, E > 0, W_1 > 0, h_2 >= 0, 2*W_1 < sigma_a*pi*d^2/4]
sensible: [abs(h_1 - h_2) > 0.15*h_2]
always: [L, d]
statement: >
  A counterweight $W$ slides on {{ metal | a }} rod of length {{ L }} and diameter {{ d }}, which hangs from a rigid
  support. If its rope breaks, the counterweight falls from rest through a height $h$ onto a rigid collar at the
  foot of the rod. The stress in the rod must not exceed {{ sigma_a }}. Take $E$ = {{ E }}. Ignore the mass of
  the rod and any loss of energy{% if needs.delta %}, but include the work that the weight does as the rod stretches{% endif %}.
figure:
  falling_collar: {length: L, diameter: d, weight: W, drop: h}
solution:
  - {find: A, by: sections.circle_area, say: The area of the rod is}
  - {find: U, by: energy.resilience, with: {sigma: sigma_a}, points: [Energy at the allowable stress, Strain energy]}
  - {find: delta, as: sigma_a*L/E, say: 'At the allowable stress, the rod has stretched by', point: Extension at the limit}
  - say: >
      At its lowest point the weight is at rest, and has fallen through $h + \delta$. All its work is
      then stored in the rod.
    for: [h_1, W_2]
    show: [W (h + \delta) = U]
    point: Work equated to strain energy
    figure:
      drawing:
        alt: The weight at its release, a height h above the collar, and at its lowest point, with the rod stretched by delta.
        height: 28
        items:
          - {ground: [[6, 28], [-6, 28]]}
          - {shape: [[-0.6, 7], [0.6, 7], [0.6, 28], [-0.6, 28]]}
          - {shape: [[-5, 6], [5, 6], [5, 7], [-5, 7]]}
          - {shape: [[-4, 17], [4, 17], [4, 22], [-4, 22]], style: white}
          - {at: [-4, 19.5], label: $W$, side: left}
          - {ground: [[42, 28], [30, 28]]}
          - {shape: [[35.4, 1], [36.6, 1], [36.6, 28], [35.4, 28]]}
          - {shape: [[31, 0], [41, 0], [41, 1], [31, 1]]}
          - {shape: [[32, 1], [40, 1], [40, 6], [32, 6]], style: white}
          - {at: [41, 3.5], label: $W$, side: right}
          - {line: [[5, 17], [21, 17]], style: thin}
          - {line: [[6, 7], [21, 7]], style: thin}
          - {line: [[17, 1], [30, 1]], style: thin}
          - {dimension: [[19, 7], [19, 17]], label: $h$, offset: 0}
          - {dimension: [[19, 1], [19, 7]], label: $\delta$, offset: 0}
  - {find: h_1, as: U/W_1 - delta, say: Solve for the height., point: Greatest height}
  - {find: W_2, as: U/(h_2 + delta), say: Solve the balance of energy for the weight., points: [Fall includes the extension, Balance solved for the weight, Greatest weight]}
  - {check: W_2/A*(1 + sqrt(1 + 2*A*E*h_2/(W_2*L))) = sigma_a, say: Find the peak stress under this falling weight.}
  - {find: n, as: sigma_a*A/W_2, say: 'At rest, the weight would stress the rod to only $W_2/A$.', points: [Peak stress over static stress, Impact factor]}
ask:
  U: {about: the greatest strain energy that the rod may store, unit: J, marks: 1.5}
  h_1: {about: 'the greatest height from which a weight of {{ W_1 }} may fall', unit: mm, marks: 3}
  W_2: {about: 'the greatest weight that may fall through {{ h_2 }}', unit: kN, us: lbf, marks: 3}
  n: {about: 'the impact factor (peak stress over static stress) for the greatest weight that may fall through {{ h_2 }}', marks: 1.5}
mistakes:
  - {in: W_2, as: sigma_a*A, why: 'The weight was treated as a steady load, with no impact.', misses_point: true}
  - {in: delta, as: 0*L, why: The work done as the rod stretches was left out.}
  - {in: U, as: sigma_a^2*A*L/E, why: The factor of one half in the strain energy was left out.}

format: 1
title: Strain energy of a block in shear
level: 1
minutes: 8
tags: [shear]
materials: {metal: [mild-steel, aluminium, brass, copper]}
given:
  Q: {about: shear force, from: 0.3*capacity, to: 0.9*capacity, unit: kN, digits: 2}
  a: {about: length of the loaded face, from: 80 mm, to: 200 mm, step: 10 mm}
  b: {about: width of the loaded face, from: 40 mm, to: 0.8*a, step: 10 mm}
  h: {about: height of the block, from: 20 mm, to: 0.4*a, step: 5 mm}
  G: {about: shear modulus, value: metal.G}
hidden:
  capacity: {about: force at the allowable stress, value: metal.allowable_shear*a*b}
require: [Q > 0, a > 0, b > 0, h > 0, G > 0]
sensible:
  - 0.2*metal.allowable_shear <= tau <= metal.allowable_shear
  - h <= 0.5*a          # squat enough for bending to be ignored
  - b != h
statement: >
  A block of {{ metal }}, {{ a }} long, {{ b }} wide and {{ h }} high, is bonded to a rigid base. A
  force of {{ Q }}, along the length of the block, is applied gradually to a rigid plate bonded to
  its top face. Take $G$ = {{ G }}. Assume that the shear stress is uniform, and ignore bending.
figure:
  sheared_block: {length: a, width: b, height: h, force: Q}
symbols: {U_total: U}
solution:
  - {find: tau, as: Q/(a*b), say: The force is spread over the face along which it acts.}
  - {find: gamma, as: tau/G, say: "By Hooke's law, the shear strain is the stress over the shear modulus."}
  - {find: delta, as: gamma*h, say: The sides of the block lean through this small angle over their whole height.}
  - {find: u, by: energy.shear_resilience}
  - {find: U_total, as: u*a*b*h, say: 'The stress is uniform, so multiply by the volume. This equals the work done, $Q \delta/2$.'}
ask:
  tau: {about: the shear stress in the block, unit: MPa, marks: 1}
  delta: {about: the sideways movement of the plate, unit: mm, marks: 2}
  u: {about: the strain energy per unit volume, unit: kJ/m^3, marks: 2}
  U_total: {about: the strain energy of the whole block, unit: J, marks: 1}
mistakes:
  - {in: tau, as: Q/(b*h), when: a != h, why: The force was divided by the area of the end face.}
  - {in: delta, as: gamma*a, when: a != h, why: The shear strain was multiplied by the length instead of the height.}
  - {in: u, as: tau^2/G, why: The factor of one half for a gradual load was left out.}

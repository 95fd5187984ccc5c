format: 1
title: Springs for a buffer stop
level: 2
minutes: 14
tags: [helical, impact, design]
materials: {wire: spring-steel}
given:
  W: {about: weight of the wagon, from: 40 kN, to: 240 kN, step: 5 kN}
  v: {about: speed of the wagon, from: 0.6*fastest, to: fastest, step: 0.5 km/h, us: {step: 0.1 mph}}
  delta: {about: allowed compression, from: 0.5*reach, to: 0.95*reach, step: 10 mm}
  D: {about: mean coil diameter, from: 5.5*d, to: 8*d, step: 10 mm}
  d: {about: wire diameter, from: 20 mm, to: 36 mm, step: 2 mm}
  n: {about: active coils in each spring, from: 8, to: 16, step: 1}
  G: {about: shear modulus, value: wire.G}
constants:
  g: {about: gravity, value: 9.81 m/s^2, us: {value: 386 in/s^2}}
hidden:
  reach: {about: compression at the allowable stress, value: pi*D^2*n*wire.allowable_shear/(G*d)}
  fastest: {about: speed that twelve springs can stop, value: delta*sqrt(12*g*G*d^4/(8*D^3*n*W))}
symbols: {KE: E_k}
require: [W > 0, v > 0, delta > 0, D > d, d > 0, n > 0, G > 0]
sensible:
  - 4 <= D/d <= 16
  - 0.1*reach <= delta <= reach
  - 2 <= N_whole <= 16
  - 1.5 km/h <= v <= 10 km/h
  - d + delta/n <= 0.5*D    # close-coiled, with room to take the load
  - n*d + delta <= 4*D      # too stocky to buckle
statement: >
  A wagon weighing {{ W }} rolls along level track at {{ v }}. It is to be stopped within {{ delta }}
  by identical close-coiled springs set side by side, which are unloaded at first and do not close
  up. Each has {{ n }} active coils of {{ wire }} wire of diameter {{ d }}, wound to a mean diameter
  of {{ D }}. Take $G$ = {{ G }} and $g$ = {{ g }}. Consider only the torsion of the wire, and
  ignore all losses and the rotation of the wheels.
figure:
  buffer_stop: {weight: W, speed: v, travel: delta}
solution:
  - {find: KE, as: W*v^2/(2*g), say: 'The kinetic energy is $m v^2/2$, and the mass of the wagon is $W/g$.'}
  - {find: F, by: springs.deflection, with: {W: F}}
  - {find: U, by: energy.stored, with: {W: F}}
  - {find: N_exact, as: KE/U, say: Between them the springs must store all the kinetic energy.}
  - {find: N_whole, round_up: N_exact, say: 'Round up, since fewer springs would be compressed too far.'}
ask:
  KE: {about: the kinetic energy of the wagon, unit: J, marks: 2}
  F: {about: 'the force in one spring compressed by {{ delta }}', unit: N, marks: 2.5}
  U: {about: 'the energy in one spring compressed by {{ delta }}', unit: J, marks: 1.5}
  N_exact: {about: 'the number of springs needed, before rounding', marks: 1.5}
  N_whole: {about: the number of springs to fit, marks: 0.5, same_part: true}
mistakes:
  - {in: KE, as: W*v^2/g, why: The half was left out of the kinetic energy.}
  - {in: U, as: F*delta, why: The greatest force was taken to act through the whole compression.}
  - {in: N_whole, as: floor(N_exact), why: The number of springs was rounded down.}

format: 1
title: Short column under an eccentric load
level: 2
minutes: 10
materials: {solid: concrete}
given:
  P: {about: load, from: 0.15*solid.allowable_compression*b*h, to: 0.45*solid.allowable_compression*b*h, unit: kN, digits: 2}
  b: {about: side along x, from: 250 mm, to: 600 mm, step: 25 mm}
  h: {about: side along y, from: 0.6*b, to: 0.9*b, step: 25 mm, us: {step: 1 in}}
  e_x: {about: eccentricity along x, from: 0.05*b, to: 0.16*b, step: 5 mm, either_sign: true}
  e_y: {about: eccentricity along y, from: 0.04*h, to: 0.12*h, step: 5 mm, either_sign: true}
require: [P > 0, b > 0, h > 0]
sensible:
  - 0.2*solid.allowable_compression <= -sigma_min <= solid.allowable_compression
  - sigma_max <= solid.allowable
  - abs(sigma_max) >= 0.1*abs(sigma_0)
statement: >
  A short {{ solid }} pier measures {{ b }} along $x$ and {{ h }} along $y$. A compressive load of {{ P }} acts
  parallel to its axis, at $x$ = {{ e_x }} and $y$ = {{ e_y }} from the centroid. Ignore its weight and any
  sideways deflection, assume that it does not crack, and take tension as positive.
figure:
  eccentric_plan: {width: b, depth: h, e_x: e_x, e_y: e_y, load: P}
convention: tension is positive
solution:
  - {find: sigma_0, by: axial.direct_stress, with: {P: -P, A: b*h}, say: 'Move the load to the centroid, adding a couple about each axis. There it gives a uniform compression.'}
  - {find: Z_y, by: sections.rectangle_modulus, with: {b: h, h: b}, say: 'The offset along $x$ bends the pier about $y$, with $b$ as the depth.'}
  - {find: sigma_a, by: bending.greatest_stress, with: {M: P*abs(e_x), Z: Z_y}}
  - {find: Z_x, by: sections.rectangle_modulus, say: The offset along $y$ bends it about $x$.}
  - {find: sigma_b, by: bending.greatest_stress, with: {M: P*abs(e_y), Z: Z_x}, say: That adds a second bending stress.}
  - {find: sigma_max, as: sigma_0 + sigma_a + sigma_b, say: 'At the corner farthest from the load, both bending stresses are tensile.'}
  - {find: sigma_min, as: sigma_0 - sigma_a - sigma_b, say: 'At the corner nearest to it, both are compressive.'}
ask:
  sigma_0: {about: the stress at the centroid, unit: MPa, us: psi, marks: 1.5, sense: [tensile, compressive]}
  sigma_max: {about: the algebraically greatest corner stress, unit: MPa, us: psi, marks: 4, sense: [tensile, compressive]}
  sigma_min: {about: the algebraically least corner stress, unit: MPa, us: psi, marks: 1.5, sense: [tensile, compressive], same_part: true}
mistakes:
  - {in: [Z_x, Z_y], use: {b: h, h: b}, why: The two section moduli were exchanged.}
  - {use: {e_y: 0*e_y}, when: e_y != 0, why: The offset along $y$ was ignored.}

format: 1
title: The three stresses at a radius in a long rotating cylinder
level: 3
minutes: 16
tags: [cylinders]
working: N-m
materials: {metal: [mild-steel, steel, alloy-steel, cast-iron]}
given:
  D: {about: outer diameter, from: 400 mm, to: 1200 mm, step: 20 mm}
  d: {about: 'bore diameter, zero if solid', from: 0.2*D, to: 0.5*D, step: 10 mm}
  r: {about: radius of interest, from: d/2 + 0.1*(D - d), to: d/2 + 0.4*(D - d), step: 10 mm}
  N: {about: speed, from: 1.0*sqrt(metal.allowable/rho)/D, to: 2.0*sqrt(metal.allowable/rho)/D, step: 100 rpm}
  rho: {about: density, value: metal.rho}
  nu: {about: Poisson's ratio, value: metal.nu}
require: [0 <= d < D, d/2 <= r <= D/2, N > 0, rho > 0, 0 <= nu < 0.5]
sensible:     # on the hoop stress at the bore, which no solid cylinder reaches
  - 0.1*metal.allowable <= rho*N^2/(16*(1 - nu))*((3 - 2*nu)*D^2 + (1 - 2*nu)*d^2) <= metal.allowable
statement: >
  A long {{ metal }} roll has a diameter of {{ D }} and
  {% if d > 0 %}a bore of diameter {{ d }}{% else %}is solid{% endif %}. It spins steadily at {{ N }},
  with no load on any surface. Its ends are free, so that far from them the axial strain is the same
  at every radius and there is no net axial force. Consider a point there,
  {% if r > 0 %}at a radius of {{ r }}{% else %}on the axis{% endif %}. Take the density as {{ rho }}
  and Poisson's ratio as {{ nu }}, and take tension as positive.
figure:
  spinning_cylinder: {outside: D, bore: d, speed: N, at: r}
convention: tension is positive
solution:
  - {find: r_o, as: D/2, say: The formulas are written in radii. Halve the outer diameter.}
  - {find: r_i, as: d/2, say: '{% if d > 0 %}Halve the diameter of the bore.{% else %}A solid roll has no bore.{% endif %}'}
  - {do: torsion.angular_speed}
  - {do: rotating.mass_units}
  - {find: sigma_r, by: rotating.cylinder_radial, when: d > 0}
  - {find: sigma_h, by: rotating.cylinder_hoop, when: d > 0}
  - {find: sigma_r, by: rotating.solid_cylinder_radial, when: d == 0}
  - {find: sigma_h, by: rotating.solid_cylinder_hoop, when: d == 0}
  - {find: sigma_z, by: rotating.cylinder_axial}
  - figure:
      spinning_cylinder_stresses: {r_i: r_i, r_o: r_o, rho: rho, omega: omega, nu: nu, at: r, axial: true}
    for: sigma_z
ask:
  sigma_r: {about: the radial stress at the point, unit: MPa, marks: 3, sense: [tensile, compressive]}
  sigma_h: {about: the hoop stress at the point, unit: MPa, marks: 3, sense: [tensile, compressive]}
  sigma_z: {about: the axial stress at the point, unit: MPa, marks: 4, sense: [tensile, compressive]}
mistakes:
  - {in: [sigma_r, sigma_h], use: {nu: nu/(1 + nu)}, why: The formulas for a thin disc were used.}
  - {in: sigma_z, as: nu*(sigma_r + sigma_h), why: 'The axial strain was taken as zero, as if the ends were held.'}
  - {in: omega, as: N/(2*pi), why: The speed was put in revolutions per second instead of radians per second.}

format: 1
title: Stresses in a long hollow rotating cylinder
level: 2
minutes: 16
tags: [cylinders]
working: N-m
materials: {metal: [mild-steel, steel, alloy-steel, cast-iron]}
given:
  D: {about: outer diameter, from: 400 mm, to: 1200 mm, step: 20 mm}
  d: {about: bore diameter, from: 0.2*D, to: 0.55*D, step: 10 mm}
  N: {about: speed, from: 1.0*sqrt(metal.allowable/rho)/D, to: 2.0*sqrt(metal.allowable/rho)/D, step: 100 rpm}
  rho: {about: density, value: metal.rho}
  nu: {about: Poisson's ratio, value: metal.nu}
require: [0 < d < D, N > 0, rho > 0, 0 <= nu < 0.5]
sensible: [0.1*metal.allowable <= sigma_h_max <= metal.allowable]
statement: >
  A rotor is a long hollow {{ metal }} cylinder with an outer diameter of {{ D }} and a bore of diameter
  {{ d }}. It spins steadily at {{ N }}, with no load on either surface. Consider a section far from the
  ends, where the axial strain is the same at every radius. Take the density as {{ rho }} and Poisson's
  ratio as {{ nu }}.
figure:
  spinning_cylinder: {outside: D, bore: d, speed: N}
solution:
  - {find: r_o, as: D/2, say: The formulas are written in radii. Halve the outer diameter.}
  - {find: r_i, as: d/2, say: Halve the diameter of the bore.}
  - {do: torsion.angular_speed}
  - {do: rotating.mass_units}
  - {by: rotating.cylinder_radial, for: [r_peak, sigma_r_max]}
  - {by: rotating.cylinder_hoop, for: [sigma_h_max, sigma_h_rim]}
  - {find: r_peak, by: rotating.peak_radius}
  - find: sigma_r_max
    as: (3 - 2*nu)/(8*(1 - nu))*rho*omega^2*(r_o - r_i)^2
    say: At that radius the bracket in the radial stress becomes a perfect square.
    needs: r_peak
  - find: sigma_h_max
    as: rho*omega^2/(4*(1 - nu))*((3 - 2*nu)*r_o^2 + (1 - 2*nu)*r_i^2)
    say: The hoop stress falls all the way outward, so it is greatest at the bore. Put $r = r_i$.
  - find: sigma_h_rim
    as: rho*omega^2/(4*(1 - nu))*((3 - 2*nu)*r_i^2 + (1 - 2*nu)*r_o^2)
    say: At the outer surface, put $r = r_o$.
  - figure:
      spinning_cylinder_stresses: {r_i: r_i, r_o: r_o, rho: rho, omega: omega, nu: nu}
    say: The radial stress is zero at both surfaces, and everywhere less than the hoop stress.
    for: plot
    needs: [sigma_r_max, sigma_h_max, sigma_h_rim]
ask:
  sigma_r_max: {about: the greatest radial stress, unit: MPa, marks: 3, sense: [tensile, compressive]}
  r_peak: {about: the radius at which the radial stress is greatest, unit: mm, marks: 1, same_part: true}
  sigma_h_max: {about: the greatest hoop stress, unit: MPa, marks: 3, sense: [tensile, compressive]}
  sigma_h_rim: {about: the hoop stress at the outer surface, unit: MPa, marks: 2, same_part: true, sense: [tensile, compressive]}
  plot: {sketch: Sketch the radial and hoop stresses against radius, marks: 2}
mistakes:
  - {in: [sigma_r_max, sigma_h_max, sigma_h_rim], use: {nu: nu/(1 + nu)}, why: The formulas for a thin disc were used.}
  - {in: [r_o, r_i], use: {D: 2*D, d: 2*d}, why: The diameters were used as radii.}
  - {in: r_peak, as: (r_i + r_o)/2, why: The arithmetic mean of the radii was used for the geometric mean.}

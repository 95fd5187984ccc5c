format: 1
title: Stresses in a rotating disc with a central hole
level: 2
minutes: 15
tags: [discs]
working: N-m
materials: {metal: [steel, alloy-steel, aluminium, titanium, cast-iron]}
given:
  D: {about: outer diameter, from: 300 mm, to: 900 mm, step: 20 mm}
  d: {about: bore diameter, from: 0.15*D, to: 0.45*D, step: 10 mm}
  N: {about: speed, from: 1.1*sqrt(metal.allowable/rho)/D, to: 2.1*sqrt(metal.allowable/rho)/D, step: 100 rpm}
  rho: {about: density, value: metal.rho}
  nu: {about: Poisson's ratio, value: metal.nu}
require: [0 < d < D, N > 0, rho > 0, 0 <= nu < 0.5]
sensible: [0.1*metal.allowable <= sigma_h_max <= metal.allowable]
statement: >
  A thin {{ metal }} disc of constant thickness has a diameter of {{ D }} and a central hole of
  diameter {{ d }}. It spins steadily at {{ N }}, with no load on the bore or the rim.
  Take the density as {{ rho }} and Poisson's ratio as {{ nu }}.
figure:
  disc: {outside: D, bore: d, speed: N}
solution:
  - {find: r_o, as: D/2, say: The formulas are written in radii. Halve the outer diameter.}
  - {find: r_i, as: d/2, say: Halve the diameter of the bore.}
  - {do: torsion.angular_speed}
  - {do: rotating.mass_units}
  - {by: rotating.disc_radial, for: [r_peak, sigma_r_max]}
  - {by: rotating.disc_hoop, for: [sigma_h_max, sigma_h_rim]}
  - {find: r_peak, by: rotating.peak_radius}
  - {find: sigma_r_max, by: rotating.disc_peak_radial, needs: r_peak}
  - {find: sigma_h_max, by: rotating.disc_bore_hoop}
  - {find: sigma_h_rim, by: rotating.disc_rim_hoop}
  - figure:
      disc_stresses: {r_i: r_i, r_o: r_o, rho: rho, omega: omega, nu: nu}
    for: sigma_h_rim
  - find: tau_max
    as: sigma_h_max/2
    say: At the bore the radial and axial stresses are both zero, so the greatest shear is half the hoop stress there.
ask:
  sigma_r_max: {about: the greatest radial stress, unit: MPa, marks: 3, sense: [tensile, compressive]}
  r_peak: {about: the radius at which the radial stress is greatest, unit: mm, marks: 1, same_part: true}
  sigma_h_max: {about: the greatest hoop stress, unit: MPa, marks: 3, sense: [tensile, compressive]}
  sigma_h_rim: {about: the hoop stress at the rim, unit: MPa, marks: 2, same_part: true, sense: [tensile, compressive]}
  tau_max: {about: the greatest shear stress in the disc, unit: MPa, marks: 1}
mistakes:
  - {in: [r_o, r_i], use: {D: 2*D, d: 2*d}, why: The diameters were used as radii.}
  - {in: r_peak, as: (r_i + r_o)/2, why: The arithmetic mean of the radii was used for the geometric mean.}
  - {in: sigma_h_max, as: (3 + nu)/8*rho*omega^2*r_o^2, why: The formula for a solid disc was used.}

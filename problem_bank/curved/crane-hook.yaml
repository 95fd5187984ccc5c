format: 1
title: Stresses in a crane hook
level: 3
minutes: 20
materials: {metal: [steel, alloy-steel]}
carry: 6
given:
  P: {about: load, from: 0.05*capacity, to: 0.11*capacity, unit: kN, digits: 2}
  b_i: {about: inner width, from: 0.6*(r_o - r_i), to: 0.85*(r_o - r_i), step: 5 mm}
  b_o: {about: outer width, from: 0.25*b_i, to: 0.5*b_i, step: 5 mm}
  r_i: {about: inner radius, from: 30 mm, to: 80 mm, step: 5 mm}
  r_o: {about: outer radius, from: 2.4*r_i, to: 3.2*r_i, step: 5 mm}
hidden:
  capacity: {value: metal.allowable*(b_i + b_o)/2*(r_o - r_i)}
require: [P > 0, b_i > 0, b_o >= 0, 0 < r_i < r_o]
sensible: [0.15*metal.allowable <= sigma_i <= metal.allowable]
statement: >
  A crane hook of {{ metal }} lifts a load of {{ P }}, which acts through the centre of curvature. Its level section is a
  symmetrical trapezium, {{ b_i }} wide at the inner radius of {{ r_i }} and {{ b_o }} wide at the outer radius of {{ r_o }}.
  Use the Winkler-Bach theory, include the direct stress, and take tension as positive.
figure:
  curved_bar: {radii: [r_i, r_o], widths: [b_i, b_o], load: P}
convention: tension is positive
solution:
  - {find: h, as: r_o - r_i, say: The section has the depth}
  - {find: R, as: r_i + h*(b_i + 2*b_o)/(3*(b_i + b_o)), say: The centroid of a trapezium lies nearer its wider side.}
  - {find: A, as: (b_i + b_o)*h/2, say: Its area is the mean width times the depth.}
  - {find: S, by: curved.trapezium_integral}
  - {find: r_n, by: curved.neutral_radius}
  - {find: e, by: curved.shift}
  - {find: M, as: P*R, say: Move the load to the centroid. That adds a moment which opens the hook.}
  - {find: sigma_d, by: axial.direct_stress, say: The load itself then gives a uniform tension.}
  - {find: sigma_bi, by: curved.stress, with: {r: r_i}}
  - {find: sigma_i, as: sigma_d + sigma_bi, say: At the inner fibre the two stresses add.}
  - {find: sigma_bo, by: curved.stress, with: {r: r_o}, say: At the outer fibre the bending stress is compressive.}
  - {find: sigma_o, as: sigma_d + sigma_bo, say: The direct tension offsets part of it.}
  - {figure: {curved_bar_stress: {radii: [r_i, r_o], moment: M, direct: sigma_d}}, for: sigma_o}
ask:
  R: {about: the radius of the centroid, unit: mm, marks: 2}
  r_n: {about: the radius of the neutral axis under bending alone, unit: mm, marks: 3.5}
  e: {about: the distance from that neutral axis out to the centroid, unit: mm, marks: 1, same_part: true}
  sigma_i: {about: the stress at the inner fibre, unit: MPa, marks: 3.5, sense: [tensile, compressive]}
  sigma_o: {about: the stress at the outer fibre, unit: MPa, marks: 2, sense: [tensile, compressive], same_part: true}
mistakes:
  - {in: sigma_d, as: 0*P/A, why: The direct stress was left out.}
  - {in: M, as: P*r_i, why: The moment was taken about the inner fibre.}

format: 1
title: Shear stress in a round bar
level: 2
minutes: 10
tags: [shear]
materials: {metal: [mild-steel, steel, aluminium]}
given:
  V: {about: shear force, from: 0.1*metal.allowable_shear*d^2, to: 0.4*metal.allowable_shear*d^2, unit: kN, digits: 2}
  d: {about: diameter, from: 40 mm, to: 140 mm, step: 5 mm}
  y: {about: height of the layer, from: 0.15*d, to: 0.38*d, step: 2 mm}
require: [V > 0, 0 <= y < d/2]
sensible: [0.04*metal.allowable_shear <= tau_max <= metal.allowable_shear]
structure:
  section: {parts: [{circle: d}]}
statement: >
  A solid {{ metal }} axle of diameter {{ d }} carries a vertical shear force of {{ V }}. A level layer lies {{ y }} above
  its neutral axis. Take the vertical shear stress as uniform along each level chord.
figure: {section: {layer: y}}
solution:
  - {find: A, by: sections.circle_area}
  - {find: tau_avg, by: bending.mean_shear}
  - {find: I, by: sections.circle_second_moment}
  - {find: Q_0, as: d^3/12, say: 'The half circle has an area $\pi d^2/8$, with its centroid $2 d/(3\pi)$ above the axis.'}
  - {find: tau_max, by: bending.shear_stress, with: {Q: Q_0, b: d}}
  - {find: b, as: 2*sqrt((d/2)^2 - y^2), say: Pythagoras gives the width of the layer.}
  - {find: Q_y, as: b^3/12, say: 'Integrating $b y \, dy$ from the layer to the top gives the first moment of the cap.'}
  - {find: tau_y, by: bending.shear_stress, with: {Q: Q_y}, say: Use the first moment and the width at the layer.}
  - {figure: {shear_stress: {force: V, layer: y}}, for: tau_y}
ask:
  tau_avg: {about: the mean shear stress, unit: MPa, marks: 1}
  tau_max: {about: the greatest shear stress, unit: MPa, marks: 2.5}
  tau_y: {about: the shear stress at the layer, unit: MPa, marks: 3.5}
mistakes:
  - {in: tau_max, as: 1.5*tau_avg, why: The factor for a rectangle was used.}
  - {in: tau_y, use: {b: d}, why: The full diameter was used as the width of the layer.}

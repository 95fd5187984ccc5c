format: 1
title: Stresses on an oblique plane of a bar
level: 1
minutes: 8
tags: [mohr]
us_working: kip-in
materials: {metal: [mild-steel, steel, aluminium]}
given:
  P: {about: 'load, tension positive', from: 0.3*metal.allowable*A, to: 0.95*metal.allowable*A, unit: kN, digits: 2}
  A: {about: area, from: 300 mm^2, to: 2400 mm^2, step: 50 mm^2}
  theta: {about: angle of the normal, one_of: [20 deg, 25 deg, 30 deg, 35 deg, 40 deg, 50 deg, 55 deg, 60 deg, 65 deg]}
require: [P != 0, A > 0, 0 < theta < 90 deg]
sensible: [0.15*metal.allowable <= abs(sigma) <= metal.allowable]
statement: >
  A bar of {{ metal }}, with a cross-sectional area of {{ A }}, carries an axial
  {% if P > 0 %}pull{% else %}thrust{% endif %} of {{ abs(P) }}. It has a welded joint on a plane whose normal $n$
  is at {{ theta }} to the axis. Take tension as positive.
figure:
  cut_bar: {load: P, angle: theta}
convention: tension is positive
solution:
  - {find: sigma, by: axial.direct_stress}
  - {find: sigma_n, as: sigma*cos(theta)^2, say: 'The load has a component $P \cos\theta$ square to the joint, whose area is $A/\cos\theta$.'}
  - {find: tau, as: abs(sigma)*sin(theta)*cos(theta), say: Its component $P \sin\theta$ along the joint acts on the same area.}
  - {find: sigma_r, by: stress.resultant}
  - {find: tau_max, as: abs(sigma)/2, say: 'The shear stress is $\frac{1}{2} \sigma \sin 2\theta$, which is greatest at $45^{\circ}$.'}
  - {find: tau_nt, as: -sigma*sin(theta)*cos(theta), unit: MPa, say: 'The circle below needs the shear stress with its sign, positive anticlockwise from $n$.'}
  - figure: {mohr_plane: {state: [sigma, 0, 0], angle: theta, turned: [sigma_n, sigma - sigma_n, tau_nt]}}
    say: Mohr's circle shows the same results, with the joint at $N$.
    for: tau_max
    needs: sigma_n
ask:
  sigma_n: {about: the normal stress on the joint, unit: MPa, marks: 2, sense: [tensile, compressive]}
  tau: {about: the size of the shear stress on the joint, unit: MPa, marks: 1.5, same_part: true}
  sigma_r: {about: the size of the resultant stress on the joint, unit: MPa, marks: 1.5}
  tau_max: {about: the greatest shear stress on any plane, unit: MPa, marks: 1}
mistakes:
  - {in: sigma_n, as: sigma*cos(theta), why: The area of the cross-section was used for that of the joint.}
  - {in: sigma_n, as: sigma*sin(theta)^2, why: The angle was measured to the plane instead of to its normal.}

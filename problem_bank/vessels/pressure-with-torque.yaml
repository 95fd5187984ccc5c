format: 1
edition: 2
title: Closed tube under pressure, torque and axial load
level: 3
minutes: 20
tags: [thin, mohr]
materials: {metal: [mild-steel, steel, stainless-steel]}
given:
  d: {about: internal diameter, from: 120 mm, to: 300 mm, step: 10 mm, us: {from: 5 in, to: 12 in, step: 0.5 in}}
  t: {about: wall thickness, from: d/48, to: d/25, step: 0.5 mm, us: {step: 0.05 in}}
  p: {about: internal pressure, from: 0.7*metal.allowable*t/d, to: 1.3*metal.allowable*t/d, unit: MPa, digits: 2, us: {unit: psi}}
  P: {about: axial pull, from: 0.1*metal.allowable*pi*d*t, to: 0.4*metal.allowable*pi*d*t, unit: kN, digits: 2, either_sign: true}
  T: {about: torque, from: 0.15*metal.allowable*pi*d^2*t/2, to: 0.32*metal.allowable*pi*d^2*t/2, unit: kN*m, digits: 2, us: {unit: kip*in}}
symbols: {tau_xy: '\tau_{xy}', tau_abs: '\tau_{\max}'}
require: [0 < t < d, p > 0, T >= 0]
sensible:
  - 2*tau_abs <= metal.allowable
  - min(abs(sigma_x), abs(sigma_2)) >= 0.1*sigma_1
always: [d, t, p, P, T]
statement: >
  In a test of well casing, {{ metal | a }} tube of internal diameter {{ d }} and wall thickness {{ t }} is capped at
  both ends and pumped up to a gauge pressure of {{ p }}. The rig then applies a torque of {{ T }} and an axial
  {% if P < 0 %}thrust{% else %}pull{% endif %} of {{ abs(P) }}. $H$ is on the outer surface, far from the caps, with $x$ along the tube and $y$
  around it. Use thin-cylinder theory on the internal diameter for the pressure, and the exact section
  for the other loads. Take tension as positive.{% if asks.sigma_1 or asks.sigma_2 %} The principal stresses at $H$ in the plane of the
  wall are $\sigma_1 \ge \sigma_2$.{% endif %}
figure:
  twisted_vessel: {diameter: d, thickness: t, pressure: p, torque: -T, pull: P}
convention: tension is positive
solution:
  - {say: 'Find the stresses from each load alone, and add them. Begin with the pressure.', for: sigma_l}
  - {do: vessels.end_balance, with: {find: sigma_l}}
  - {find: d_o, as: d + 2*t, say: The axial load acts on the whole ring of the wall.}
  - {find: A, by: sections.tube_area, with: {d_i: d}, say: ''}
  - {find: sigma_x, as: sigma_l + P/A, say: 'The axial {% if P < 0 %}thrust works against{% else %}pull adds to{% endif %} the stress from the pressure.', point: Axial stresses combined}
  - {find: sigma_y, by: vessels.hoop_stress, say: Only the pressure stretches the circumference., point: Hoop stress}
  - {find: J, by: sections.tube_polar, with: {d_i: d}, say: Only the torque gives shear on the cross-section.}
  - {find: tau_xy, by: torsion.shear_stress, with: {r: d_o/2}, say: '', point: Torsional shear stress}
  - say: Put the three on one element. With shear on its faces, $x$ and $y$ are not principal directions.
    figure: {surface_elements: {axis: x, points: {H: {faces: z, normal: sigma_x, hoop: sigma_y, shear: tau_xy}}}}
    point: Element with all three stresses
  - {find: sigma_avg, by: stress.mohr_centre}
  - {find: R, by: stress.mohr_radius, say: Its radius is, point: Centre and radius}
  - {find: sigma_1, by: stress.major_principal, with: {tau_max: R}, say: The principal stresses lie one radius to each side of the centre., point: Greater principal stress}
  - {find: sigma_2, by: stress.minor_principal, with: {tau_max: R}, say: '', point: Lesser principal stress}
  - {check: sigma_x*sigma_y - tau_xy^2 = sigma_1*sigma_2, say: 'Turning the element does not change $\sigma_x\sigma_y - \tau_{xy}^2$.'}
  - find: tau_abs
    when: sigma_2 > 0
    as: sigma_1/2
    say: The third principal stress, on the free surface, is zero. It is the least of the three, so the greatest shear is out of the plane of the wall.
    points: [Third principal stress considered, Half the greatest difference]
  - find: tau_abs
    when: sigma_2 <= 0
    as: (sigma_1 - sigma_2)/2
    say: The third principal stress, on the free surface, is zero. It lies between the other two, so the greatest shear is in the plane of the wall.
    points: [Third principal stress considered, Half the greatest difference]
ask:
  sigma_x: {about: the axial stress $\sigma_x$, unit: MPa, marks: 3, sense: [tensile, compressive]}
  sigma_y: {about: the hoop stress $\sigma_y$, unit: MPa, marks: 1, same_part: true}
  tau_xy: {about: 'the size of the shear stress $\tau_{xy}$ at $H$', unit: MPa, marks: 1, same_part: true}
  sigma_1: {about: the greater principal stress $\sigma_1$, unit: MPa, marks: 2.5, sense: [tensile, compressive]}
  sigma_2: {about: the lesser principal stress $\sigma_2$, unit: MPa, marks: 1.5, same_part: true, sense: [tensile, compressive]}
  tau_abs: {about: the greatest shear stress on any plane at $H$, unit: MPa, marks: 2}
mistakes:
  - {in: R, as: abs(sigma_x - sigma_y)/2, when: T > 0, why: The hoop and axial stresses were taken as principal in spite of the torque., misses_point: true}
  - {in: sigma_x, as: P/A, why: The pressure on the caps was left out.}
  - {in: tau_abs, as: R, when: sigma_2 > 0, why: Only the plane of the wall was searched for the greatest shear stress.}

format: 1
title: Absolute maximum shear stress at a free surface
edition: 2
level: 2
minutes: 15
tags: [mohr, three-dimensional]
us_working: kip-in
materials: {metal: [mild-steel, steel]}
given:
  sigma_x: {about: normal stress, from: 50 MPa, to: 160 MPa, step: 5 MPa, either_sign: true}
  sigma_y: {about: normal stress, from: 30 MPa, to: 130 MPa, step: 5 MPa, either_sign: true}
  tau_xy: {about: shear stress, from: 15 MPa, to: 50 MPa, step: 5 MPa, either_sign: true}
  sigma_Y: {about: yield stress, value: metal.yield_stress}
symbols: {FS: n, tau_max: '\tau_{12}', sigma_Y: '\sigma_{\mathrm{yield}}'}
require: [sigma_x != 0 or sigma_y != 0 or tau_xy != 0, sigma_Y > 0]
sensible:
  - sigma_x*sigma_y > 0
  - abs(sigma_x - sigma_y) >= 15 MPa
  - 1.4*tau_max <= tau_abs <= 4*tau_max       # the plane of the surface does not hold the greatest shear
  - 2*tau_abs <= metal.allowable
statement: >
  At a point on the unloaded outer surface of {{ metal | a }} valve body, $\sigma_x$ = {{ sigma_x }},
  $\sigma_y$ = {{ sigma_y }} and $\tau_{xy}$ = {{ tau_xy }}, as shown. The $z$ axis is normal to the surface,
  and tension is positive.{% if asks.sigma_1 or asks.sigma_2 %} The principal stresses in the $xy$ plane are
  $\sigma_1 \ge \sigma_2$.{% endif %}{% if needs.sigma_Y %} The steel yields at {{ sigma_Y }} in a tensile test.{% endif %}
figure:
  stress_element: {sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}
convention: tension is positive
solution:
  - {find: tau_max, by: stress.mohr_radius, say: The greatest shear stress in the $xy$ plane is the radius of its Mohr's circle., points: [Formula for the radius, Greatest shear in the plane]}
  - {find: sigma_avg, by: stress.mohr_centre}
  - {find: sigma_1, by: stress.major_principal, point: Centre plus radius}
  - {find: sigma_2, by: stress.minor_principal, point: Centre minus radius}
  - {find: sigma_z, as: 0 MPa, say: 'The surface carries no stress, so it is a principal plane too, and the third principal stress is', point: Third principal stress is zero}
  - {find: tau_1z, as: abs(sigma_1 - sigma_z)/2, say: 'Each pair of principal stresses has a circle of its own. The other two have the radii'}
  - {find: tau_2z, as: abs(sigma_2 - sigma_z)/2, say: '', point: Circles out of the plane}
  - {find: tau_abs, as: 'max(tau_max, tau_1z, tau_2z)', say: No plane has more shear than the radius of the largest circle., point: Largest of the three radii}
  - so: >
      {% if sigma_1*sigma_2 > 0 %}with $\sigma_1$ and $\sigma_2$ of the same sign, the greatest shear acts on planes at $45^{\circ}$ to the surface.
      {% else %}with no principal stress beyond $\sigma_1$ and $\sigma_2$, the circle for the $xy$ plane is the largest.{% endif %}
    needs: tau_abs
  - find: FS
    as: (sigma_Y/2)/tau_abs
    say: In a tensile test the greatest shear stress is half the tensile stress. Compare that, at yield, with the absolute maximum.
    points: [Shear stress at yield, Factor of safety]
  - figure: {three_circles: {stresses: [sigma_1, sigma_2, sigma_z]}}
    say: Draw a circle on each pair of principal stresses. The greatest shear acts midway between the two directions whose circle is the largest.
    for: circles
    needs: [sigma_1, sigma_2, tau_abs]
    points: ['Three circles, with values labelled', Greatest shear marked]
ask:
  tau_max: {about: the greatest shear stress in the $xy$ plane, unit: MPa, marks: 2}
  sigma_1: {about: the greater principal stress $\sigma_1$, unit: MPa, marks: 1, sense: [tensile, compressive]}
  sigma_2: {about: the lesser principal stress $\sigma_2$, unit: MPa, marks: 1, same_part: true, sense: [tensile, compressive]}
  tau_abs: {about: the absolute maximum shear stress at the point, unit: MPa, marks: 3}
  FS: {about: the factor of safety against yielding by the maximum shear stress (Tresca) theory, marks: 2}
  circles: {sketch: 'Draw the three Mohr''s circles for the point, and mark the absolute maximum shear stress', marks: 2}
mistakes:
  - {in: tau_abs, as: tau_max, when: sigma_1*sigma_2 > 0, why: 'The third principal stress, zero, was overlooked.', misses_point: true}
  - {in: FS, as: sigma_Y/tau_abs, why: The shear stress was compared with the whole tensile yield stress.}
  - {in: tau_max, as: sqrt((sigma_x - sigma_y)^2 + tau_xy^2), why: The difference of the normal stresses was not halved.}

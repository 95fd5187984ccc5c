format: 1
edition: 2
title: Mohr's circle for an element
kind: concept
level: 2
minutes: 3
tags: [mohr, pictures]
given:
  sigma_x: {value: (c + h)*u}
  sigma_y: {value: (c - h)*u}
  tau_xy: {value: (7 - abs(h))*u}
hidden:
  u: {one_of: [10 MPa, 15 MPa], us: {one_of: [1 ksi, 2 ksi]}}
  c: {one_of: [1, 2], either_sign: true}
  h: {one_of: [3, 4], either_sign: true}
statement: Which is Mohr's circle for this element in plane stress? Tension is positive.
figure: {stress_element: {sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}}
solution:
  - {find: sigma_avg, by: stress.mohr_centre, unit: MPa}
  - {find: tau_max, by: stress.mohr_radius, unit: MPa}
us_working: kip-in
options:
  - figure:
      circle_sketch:
        centre: sigma_avg
        radius: tau_max
        reach: &reach max(9*u, 2*abs(sigma_avg) + tau_max, max(abs(sigma_x), abs(sigma_y)) + abs(tau_xy))
        numbered: true
  - figure: {circle_sketch: {centre: sigma_avg, radius: (sigma_x - sigma_y)/2, reach: *reach, numbered: true}}
    why: The two normal stresses were taken as principal. Faces that carry shear do not lie on the axis.
  - figure: {circle_sketch: {centre: sigma_avg, radius: abs(sigma_x - sigma_y)/2 + abs(tau_xy), reach: *reach, numbered: true}}
    why: >
      The shear stress was added to half the difference of the normal stresses. They are two sides of a
      right triangle, and the radius is the third.
  - figure: {circle_sketch: {centre: 2*sigma_avg, radius: tau_max, reach: *reach, numbered: true}}
    why: The centre was put at the sum of the normal stresses. It is at their mean.
  - figure: {circle_sketch: {centre: 0*u, radius: tau_xy, reach: *reach, numbered: true}}
    why: Only the shear stress was used. The normal stresses move the centre and enlarge the circle.

format: 1
edition: 2
title: The greatest shear on any plane
kind: concept
level: 2
minutes: 2
tags: [mohr, three-dimensional]
given:
  sigma_a: {from: 80 MPa, to: 200 MPa, step: 20 MPa, us: {from: 12 ksi, to: 28 ksi, step: 2 ksi}}
  sigma_b: {from: 20 MPa, to: 60 MPa, step: 10 MPa, either_sign: true, us: {from: 2 ksi, to: 10 ksi, step: 2 ksi}}
us_working: kip-in
statement: >
  At a point on the free surface of a machine part, the principal stresses in the surface are
  {{ sigma_a }} and {{ sigma_b }}. What is the greatest shear stress on any plane through the point?
solution:
  - find: tau_max
    as: (max(sigma_a, sigma_b, 0) - min(sigma_a, sigma_b, 0))/2
    unit: MPa
    say: >
      The third principal stress, normal to the free surface, is zero. The greatest shear is half the
      gap between the greatest and the least of all three.
options:
  - text: '{{ abs(sigma_a - sigma_b)/2 }}'
    right: tau_max == abs(sigma_a - sigma_b)/2
    why: >
      Only the planes normal to the surface were tried. With two stresses of one sign, the circle
      through zero is larger.
  - text: '{{ max(abs(sigma_a), abs(sigma_b))/2 }}'
    right: tau_max == max(abs(sigma_a), abs(sigma_b))/2
    why: Zero was taken as one end of the largest circle. Here it lies between the other two stresses.
  - text: '{{ abs(sigma_a + sigma_b)/2 }}'
    why: That is the centre of the circle for the two given stresses, and not the radius of any.
  - text: '{{ min(abs(sigma_a), abs(sigma_b))/2 }}'
    why: >
      The zero stress was paired with the smaller of the two. That is not the largest of the three
      circles.

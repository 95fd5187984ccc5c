format: 1
title: Invariants and principal stresses in three dimensions
edition: 2
level: 3
minutes: 24
tags: [three-dimensional, mohr]
us_working: kip-in
materials: {metal: alloy-steel}
given:
  sigma_x: {about: normal stress, from: 60 MPa, to: 180 MPa, step: 10 MPa, us: {from: 8 ksi, to: 26 ksi, step: 1 ksi}}
  sigma_y: {about: normal stress, from: 20 MPa, to: 120 MPa, step: 10 MPa, either_sign: true, us: {from: 3 ksi, to: 18 ksi, step: 1 ksi}}
  sigma_z: {about: normal stress, from: 20 MPa, to: 100 MPa, step: 10 MPa, either_sign: true, us: {from: 3 ksi, to: 15 ksi, step: 1 ksi}}
  tau_xy: &shear {about: shear stress, from: 20 MPa, to: 70 MPa, step: 10 MPa, either_sign: true, us: {from: 3 ksi, to: 10 ksi, step: 1 ksi}}
  tau_yz: *shear
  tau_zx: *shear
require:
  - sigma_x != sigma_y or sigma_y != sigma_z or tau_xy != 0 or tau_yz != 0 or tau_zx != 0
sensible:
  - min(sigma_1 - sigma_2, sigma_2 - sigma_3) >= 0.4*tau_abs
  - min(abs(sigma_1), abs(sigma_2), abs(sigma_3), abs(I_1)) >= 0.15*tau_abs
  - abs(c) >= 0.05
  - 2*tau_abs <= metal.allowable
always: [sigma_x, sigma_y, sigma_z, tau_xy, tau_yz, tau_zx]
statement: >
  A finite element analysis of {{ metal | a }} crankshaft gives these stresses at a point inside one of its webs:
  $\sigma_x$ = {{ sigma_x }}, $\sigma_y$ = {{ sigma_y }}, $\sigma_z$ = {{ sigma_z }}, $\tau_{xy}$ = {{ tau_xy }},
  $\tau_{yz}$ = {{ tau_yz }} and $\tau_{zx}$ = {{ tau_zx }}. The figure shows their positive senses. The principal stresses
  $\sigma_1 \ge \sigma_2 \ge \sigma_3$ are the roots of $\sigma^3 - I_1 \sigma^2 + I_2 \sigma - I_3 = 0$.
figure: stress_cube
convention: tension is positive
solution:
  - {find: I_1, as: sigma_x + sigma_y + sigma_z, say: The first invariant is the sum of the diagonal of the stress matrix., point: First invariant}
  - find: I_2
    as: sigma_x*sigma_y + sigma_y*sigma_z + sigma_z*sigma_x - tau_xy^2 - tau_yz^2 - tau_zx^2
    say: The second is the sum of its three principal minors.
    points: [Sum of the minors, Second invariant]
  - find: I_3
    as: sigma_x*sigma_y*sigma_z + 2*tau_xy*tau_yz*tau_zx - sigma_x*tau_yz^2 - sigma_y*tau_zx^2 - sigma_z*tau_xy^2
    say: The third is its determinant.
    points: [Determinant expanded, Third invariant]
  - say: Put the invariants into the cubic.
    show:
      - >-
        \sigma^3 {% if I_1 < 0 %}+{% else %}-{% endif %} {{ abs(I_1) | number }}\, \sigma^2
        {% if I_2 < 0 %}-{% else %}+{% endif %} {{ abs(I_2) | number }}\, \sigma
        {% if I_3 < 0 %}+{% else %}-{% endif %} {{ abs(I_3) | number }} = 0
    for: r
    needs: [I_1, I_2, I_3]
  - find: r
    as: 2/3*sqrt(I_1^2 - 3*I_2)
    say: >
      It has three real roots, which a calculator's solver will find. By hand, put $\sigma = I_1/3 + r \cos\phi$,
      and choose $r$ so that the cubic becomes $4\cos^3\phi - 3\cos\phi = c$. The left side is $\cos 3\phi$.
  - {find: c, as: 4*(2*I_1^3 - 9*I_1*I_2 + 27*I_3)/(27*r^3), say: '', point: A method for the cubic}
  - {find: phi, when: abs(c) < 1, as: acos(c)/3, unit: deg, say: ''}
  - {find: phi, when: c >= 1, as: 0 deg, unit: deg, needs: c, say: Two of the roots are equal.}
  - {find: phi, when: c <= -1, as: 60 deg, unit: deg, needs: c, say: Two of the roots are equal.}
  - {find: sigma_1, as: I_1/3 + r*cos(phi), say: 'Angles $120^{\circ}$ apart have the same $\cos 3\phi$, and give the three roots.', point: Greatest principal stress}
  - {find: sigma_2, as: I_1/3 + r*cos(phi - 120 deg), say: '', point: Middle principal stress}
  - {find: sigma_3, as: I_1/3 + r*cos(phi + 120 deg), say: '', point: Least principal stress}
  - {check: sigma_1*sigma_2*sigma_3 = I_3, when: abs(I_3) > 0.000001*r^3, say: 'On the principal axes the matrix is diagonal, and its determinant must be unchanged.'}
  - figure: {three_circles: {stresses: [sigma_1, sigma_2, sigma_3]}}
    say: Of the three Mohr's circles, the largest is drawn on $\sigma_1$ and $\sigma_3$.
    for: tau_abs
  - {find: tau_abs, as: (sigma_1 - sigma_3)/2, say: Its radius is the greatest shear stress on any plane., point: Half the greatest difference}
ask:
  I_1: {about: the first invariant $I_1$, unit: MPa, marks: 1}
  I_2: {about: the second invariant $I_2$, unit: MPa^2, us: ksi^2, marks: 2, same_part: true}
  I_3: {about: the third invariant $I_3$, unit: MPa^3, us: ksi^3, marks: 2, same_part: true}
  sigma_1: {about: the greatest principal stress $\sigma_1$, unit: MPa, marks: 2, sense: [tensile, compressive]}
  sigma_2: {about: the middle principal stress $\sigma_2$, unit: MPa, marks: 1, same_part: true, sense: [tensile, compressive]}
  sigma_3: {about: the least principal stress $\sigma_3$, unit: MPa, marks: 1, same_part: true, sense: [tensile, compressive]}
  tau_abs: {about: the absolute maximum shear stress, unit: MPa, marks: 1}
mistakes:
  - {use: {tau_yz: 0*tau_yz, tau_zx: 0*tau_zx}, when: tau_yz != 0 or tau_zx != 0, why: 'The shear stresses on the $z$ face were ignored, as if it were a principal plane.', misses_point: true}
  - {in: I_3, as: sigma_x*sigma_y*sigma_z + tau_xy*tau_yz*tau_zx - sigma_x*tau_yz^2 - sigma_y*tau_zx^2 - sigma_z*tau_xy^2, why: The product of the shear stresses was not doubled.}
  - {in: tau_abs, as: (sigma_1 - sigma_2)/2, why: The circle on $\sigma_1$ and $\sigma_2$ was taken for the largest.}

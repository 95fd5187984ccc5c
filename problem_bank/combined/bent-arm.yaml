format: 1
edition: 2
title: Stresses in a bent arm under three forces
level: 3
minutes: 25
tags: [three-dimensional, mohr]
materials: {metal: [mild-steel, steel]}
given:
  d: {about: diameter, from: 30 mm, to: 60 mm, step: 2 mm, us: {from: 1.25 in, to: 2.5 in, step: 0.25 in}}
  a: {about: distance from the section to the bend, from: 3*d, to: 6*d, step: 10 mm, us: {step: 1 in}}
  b: {about: length of the outer leg, from: 3*d, to: 6*d, step: 10 mm, us: {step: 1 in}}
  F_x: {about: force, from: 0.3*capacity/b, to: 0.6*capacity/b, unit: kN, digits: 2, either_sign: true, us: {unit: lbf}}
  F_y: {about: force, from: 0.3*capacity/b, to: 0.6*capacity/b, unit: kN, digits: 2, either_sign: true, us: {unit: lbf}}
  F_z: {about: force, from: 0.15*capacity/a, to: 0.45*capacity/a, unit: kN, digits: 2, either_sign: true, us: {unit: lbf}}
hidden:
  capacity: {about: bending moment at the allowable stress, value: metal.allowable*pi*d^3/32}
symbols: {tau_H: '\tau_{xz}', tau_K: '\tau_{xy}'}
require: [d > 0, a > 0, b > 0]
sensible:
  - 32*sqrt(M_y^2 + M_z^2 + T^2)/(pi*d^3) <= metal.allowable
  - min(abs(sigma_H), abs(sigma_K)) >= 0.1*metal.allowable
  - min(sigma_1, -sigma_2) >= 0.12*tau_max
always: [d, a, b, F_x, F_y, F_z]
structure:
  arm: {points: [A, B, C], legs: {x: a, -z: b}, forces: {x: F_x, y: F_y, z: F_z}}
statement: >
  The anchor arm for a guy wire is a solid {{ metal }} bar of diameter {{ d }}, built into a wall and
  bent through a right angle at $B$, in a horizontal plane. The wire pulls on the end $C$, {{ b }} from $B$, with components
  $F_x$ = {{ F_x }}, $F_y$ = {{ F_y }} and $F_z$ = {{ F_z }}. On the section {{ a }} from $B$, the point $H$
  is at the top and $K$ is on the $+z$ side. Ignore the weight of the bar. Tension is positive, and so
  is a shear stress that acts along $+y$ or $+z$ on a face whose outward normal is $+x$.
figure:
  bent_arm: {diameter: d, points: {H: y, K: z}}
convention: tension is positive
solution:
  - do: combined.arm_resultants
  - say: >
      Equal and opposite resultants act on the part in the wall. Seen from $B$, its section carries $N$
      and these, each drawn the way that it acts.
    figure: {round_cut: {axis: x, points: {H: y, K: z}}}
    needs: [N, V_y, V_z, T, M_y, M_z]
    for: sigma_N
  - {find: A, by: sections.circle_area, say: For the solid circle}
  - {find: I, by: sections.circle_second_moment, say: ''}
  - {find: sigma_N, by: axial.direct_stress, with: {P: N}, say: The axial force gives the same stress all over the section.}
  - find: sigma_H
    as: sigma_N - M_z*(d/2)/I
    say: $H$ is on the neutral axis for $M_y$, while $M_z$ {% if M_z > 0 %}compresses{% else %}stretches{% endif %} the top.
    point: Axial and bending stress at $H$
  - {find: tau_T, by: torsion.shear_stress, with: {r: d/2, J: 2*I}, say: 'The torque gives the same shear stress all over the surface, with $J = 2I$.', point: Torsional shear stress}
  - {find: Q, by: combined.semicircle_first_moment, say: 'A shear force gives $VQ/(Id)$ on the diameter perpendicular to it, and nothing where it meets the surface head on. For half the circle'}
  - find: tau_H
    as: tau_T + V_z*Q/(I*d)
    say: Only $V_z$ counts at $H$, where a positive torque gives a stress along $+z$.
    point: Both shear stresses at $H$
  - find: sigma_K
    as: sigma_N + M_y*(d/2)/I
    say: $K$ is on the neutral axis for $M_z$, while $M_y$ {% if M_y < 0 %}compresses{% else %}stretches{% endif %} the $+z$ side.
    points: [Only $M_y$ bends at $K$, Normal stress at $K$]
  - find: tau_K
    as: V_y*Q/(I*d) - tau_T
    say: Only $V_y$ counts at $K$, where a positive torque gives a stress along $-y$.
    points: [Senses of the two shears, Shear stress at $K$]
  - say: The surface is free, so each point is in plane stress. Seen from outside, the elements are these.
    figure:
      surface_elements:
        axis: x
        points: {H: {faces: y, normal: sigma_H, shear: tau_H}, K: {faces: z, normal: sigma_K, shear: tau_K}}
    for: elements
    needs: [sigma_H, tau_H, sigma_K, tau_K]
    points: [Element at $H$, Element at $K$]
  - {find: tau_max, by: stress.mohr_radius, with: {sigma_x: sigma_H, sigma_y: 0, tau_xy: tau_H}, say: "At $H$ the only normal stress is along the bar. The greatest shear stress is the radius of Mohr's circle.", point: Radius of Mohr's circle}
  - {find: sigma_1, by: stress.major_principal, with: {sigma_avg: sigma_H/2}, say: The principal stresses lie one radius to each side of its centre., point: Greater principal stress}
  - {find: sigma_2, by: stress.minor_principal, with: {sigma_avg: sigma_H/2}, say: '', point: Lesser principal stress}
  - {check: sigma_1*sigma_2 = -tau_H^2, say: 'Turning the element does not change $\sigma_x\sigma_z - \tau_{xz}^2$.'}
ask:
  sigma_H: {about: the normal stress $\sigma_x$ at $H$, unit: MPa, marks: 4, sense: [tensile, compressive]}
  tau_H: {about: 'the shear stress $\tau_{xz}$ at $H$', unit: MPa, marks: 3, same_part: true}
  sigma_K: {about: the normal stress $\sigma_x$ at $K$, unit: MPa, marks: 2, sense: [tensile, compressive]}
  tau_K: {about: 'the shear stress $\tau_{xy}$ at $K$', unit: MPa, marks: 2, same_part: true}
  elements: {sketch: Show the stresses on elements of the surface at $H$ and $K$, marks: 2}
  tau_max: {about: the greatest shear stress at $H$, unit: MPa, marks: 1}
  sigma_1: {about: the greater principal stress at $H$, unit: MPa, marks: 1, same_part: true, sense: [tensile, compressive]}
  sigma_2: {about: the lesser principal stress at $H$, unit: MPa, marks: 1, same_part: true, sense: [tensile, compressive]}
mistakes:
  - {in: tau_T, as: 0*T/d^3, when: F_y != 0, why: The twisting of the bar by the offset force was overlooked., misses_point: true}
  - {in: [tau_H, tau_K], use: {Q: 0*Q}, why: The stress from the shear forces was left out.}
  - {in: tau_T, as: T*(d/2)/I, when: F_y != 0, why: $I$ was used for $J$ in the torsion formula.}
  - {in: M_y, as: -F_z*a, when: F_x != 0, why: 'The moment of $F_x$, which acts off the axis, was left out.'}

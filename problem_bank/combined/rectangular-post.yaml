format: 1
edition: 2
title: Rectangular post under three forces
level: 3
minutes: 22
tags: [three-dimensional, mohr]
us_working: kip-in
materials: {metal: [mild-steel, steel]}
given:
  b: {about: width, from: 100 mm, to: 180 mm, step: 10 mm, us: {from: 4 in, to: 7 in, step: 0.5 in}}
  h: {about: thickness, from: 0.4*b, to: 0.6*b, step: 5 mm, us: {step: 0.25 in}}
  L: {about: height above the section, from: 0.8*b, to: 1.3*b, step: 10 mm, us: {step: 0.5 in}}
  e: {about: offset of the thrust, from: 0.22*b, to: 0.36*b, step: 5 mm, us: {step: 0.25 in}}
  x_H: {about: offset of $H$, from: 0.12*b, to: 0.3*b, step: 5 mm, us: {step: 0.25 in}}
  P: {about: thrust, from: 0.04*squash, to: 0.09*squash, unit: kN, digits: 2}
  F_x: {about: force, from: 0.035*squash, to: 0.065*squash, unit: kN, digits: 2, either_sign: true}
  F_z: {about: force, from: 0.01*squash, to: 0.025*squash, unit: kN, digits: 2, either_sign: true}
hidden:
  squash: {about: central load at the allowable stress, value: metal.allowable*b*h}
symbols: {tau_H: '\tau_{yx}'}
require: [b > 0, h > 0, L > 0, P > 0, abs(e) <= b/2, abs(x_H) < b/2]
sensible:
  - -sigma_c <= 0.85*metal.allowable
  - abs(sigma_H) >= 0.07*metal.allowable
  - min(sigma_1, -sigma_2) >= 0.1*tau_max
always: [b, h, L, e, x_H, P, F_x, F_z]
statement: >
  The {{ metal }} post under a machine bearing measures {{ b }} along $x$ and {{ h }} along $z$, with $y$ as its axis. Its top
  carries a downward thrust of {{ P }} at $x$ = {{ e }}, $z$ = 0, and horizontal forces $F_x$ = {{ F_x }} and
  $F_z$ = {{ F_z }} whose lines pass through the axis. On the section {{ L }} below the top, $H$ lies in the
  $+z$ face at $x$ = {{ x_H }}. Use beam theory, and ignore the weight of the post. Tension is positive,
  and so is a shear stress that acts along $+x$ on a face whose outward normal is $+y$.
figure:
  rectangular_post: {sides: [b, h], height: L, thrust: [P, e], shears: [F_x, F_z], point: [H, x_H]}
convention: tension is positive
solution:
  - say: >
      Cut through $H$, and keep the upper part. Its cut face looks along $-y$, so positive resultants
      point against the axes. Double arrows are moments. No force twists the post.
    figure:
      rectangular_post: {sides: [b, h], height: L, thrust: [P, e], shears: [F_x, F_z], point: [H, x_H], cut: true}
    point: Free body, with the resultants
    for: [N, V_x, V_z, M_x, M_z]
  - do: combined.resultants
    with:
      axis: y
      loads:
        - {force: P, along: -y, at: {x: e}}
        - {force: F_x, along: x, at: {y: L}}
        - {force: F_z, along: z, at: {y: L}}
  - say: Seen from above, the section of the lower part carries $N$ and these, each drawn the way that it acts.
    figure: {rectangular_cut: {sides: [b, h], point: [H, x_H]}}
    needs: [N, V_x, V_z, M_x, M_z]
    for: sigma_N
  - {find: I_x, by: sections.rectangle_second_moment, say: In each second moment the side across the axis is cubed.}
  - {find: I_z, by: sections.rectangle_second_moment, with: {b: h, h: b}, say: '', point: Second moments}
  - {find: sigma_N, by: axial.direct_stress, with: {P: N, A: b*h}, say: The thrust compresses the whole section.}
  - find: sigma_H
    as: sigma_N - M_x*(h/2)/I_x + M_z*x_H/I_z
    say: $M_x$ {% if M_x > 0 %}compresses{% else %}stretches{% endif %} the $+z$ face, and $M_z$ {% if M_z < 0 %}compresses{% else %}stretches{% endif %} the $+x$ side.
    points: [Sense of each bending stress, Normal stress at $H$]
  - find: Q
    as: h*(b/2 - x_H)*(b/2 + x_H)/2
    say: >
      $V_z$ meets the face at $H$ head on, and gives no stress there. For $V_x$, take the first moment of the {% if needs.sigma_N %}dark {% endif %}area
      beyond $H$, which is $b/2 - x_H$ wide and has its centroid at $(b/2 + x_H)/2$.
    points: [Only $V_x$ shears at $H$, First moment beyond $H$]
  - {find: tau_H, by: bending.shear_stress, with: {V: V_x, I: I_z, b: h}, say: The stress acts the way that $V_x$ does., point: Shear stress at $H$}
  - say: The face is free, so $H$ is in plane stress.
    figure: {surface_elements: {axis: y, points: {H: {faces: z, normal: sigma_H, shear: tau_H}}}}
    point: Element at $H$
  - {find: tau_max, by: stress.mohr_radius, with: {sigma_x: sigma_H, sigma_y: 0, tau_xy: tau_H}, say: The radius of Mohr's circle is}
  - {find: sigma_1, by: stress.major_principal, with: {sigma_avg: sigma_H/2}, say: The principal stresses lie one radius to each side of its centre., point: Greater principal stress}
  - {find: sigma_2, by: stress.minor_principal, with: {sigma_avg: sigma_H/2}, say: '', point: Lesser principal stress}
  - {check: sigma_1*sigma_2 = -tau_H^2, say: 'Turning the element does not change $\sigma_x\sigma_y - \tau_{yx}^2$.'}
  - find: sigma_c
    as: sigma_N - abs(M_x)*(h/2)/I_x - abs(M_z)*(b/2)/I_z
    say: Both moments compress the corner on the {% if M_z < 0 %}$+x${% else %}$-x${% endif %} and {% if M_x > 0 %}$+z${% else %}$-z${% endif %} sides.
    points: [Corner where both compress, Stress at the corner]
ask:
  sigma_H: {about: the normal stress $\sigma_y$ at $H$, unit: MPa, marks: 6, sense: [tensile, compressive]}
  tau_H: {about: 'the shear stress $\tau_{yx}$ at $H$', unit: MPa, marks: 3}
  sigma_1: {about: the greater principal stress at $H$, unit: MPa, marks: 2, sense: [tensile, compressive]}
  sigma_2: {about: the lesser principal stress at $H$, unit: MPa, marks: 1, same_part: true, sense: [tensile, compressive]}
  sigma_c: {about: 'the most compressive normal stress on the section, with its sign', unit: MPa, marks: 2, sense: [tensile, compressive]}
mistakes:
  - {in: M_x, as: 0*F_z*L, when: F_z != 0, why: The post was taken to bend about one axis only., misses_point: true}
  - {in: M_z, as: -F_x*L, when: e != 0, why: The thrust was treated as central.}
  - {in: tau_H, as: 1.5*V_x/(b*h), when: x_H != 0 and F_x != 0, why: The shear stress on the neutral axis was used for that at $H$.}

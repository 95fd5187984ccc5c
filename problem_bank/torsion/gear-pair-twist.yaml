format: 1
edition: 2
title: Twist of two shafts joined by gears
level: 3
minutes: 20
tags: [gears]
materials: {metal: [mild-steel, steel]}
given:
  T: {about: torque at $D$, from: (6 MPa)*d_2^3, to: (13 MPa)*d_2^3, step: 10 N*m, us: {from: (0.9 ksi)*d_2^3, to: (1.9 ksi)*d_2^3, step: 0.1 kip*in}}
  d_1: {about: diameter of $AB$, from: 1.2*d_2, to: 1.6*d_2, step: 2 mm, us: {step: 0.125 in}}
  L_1: {about: length of $AB$, from: 0.6 m, to: 1.2 m, step: 0.1 m, us: {from: 24 in, to: 48 in, step: 3 in}}
  d_2: {about: diameter of $CD$, from: 22 mm, to: 36 mm, step: 2 mm, us: {from: 0.875 in, to: 1.5 in, step: 0.125 in}}
  L_2: {about: length of $CD$, from: 0.5 m, to: 1 m, step: 0.1 m, us: {from: 18 in, to: 42 in, step: 3 in}}
  r_B: {about: pitch radius of $B$, from: 1.5*r_C, to: 2.8*r_C, step: 10 mm, us: {step: 0.5 in}}
  r_C: {about: pitch radius of $C$, from: 1.6*d_2, to: 2.6*d_2, step: 5 mm, us: {step: 0.25 in}}
  G: {about: shear modulus, value: metal.G}
require: [T > 0, d_1 > 0, d_2 > 0, L_1 > 0, L_2 > 0, r_B > 0, r_C > 0, G > 0]
sensible: ['max(tau_AB, tau_CD) <= metal.allowable_shear', phi_D <= 9 deg]
always: [d_1, d_2, L_1, L_2, r_B, r_C]
statement: >
  In the drive of a winch, two solid {{ metal }} shafts are joined by spur gears $B$ and $C$, of pitch
  radii {{ r_B }} and {{ r_C }}. Shaft $AB$ is {{ L_1 }} long with a diameter of {{ d_1 }}, and the brake
  holds it fixed at $A$. Shaft $CD$ is {{ L_2 }} long with a diameter of {{ d_2 }}, and a torque of {{ T }} is
  applied at $D$. {% if needs.G %}Take $G$ = {{ G }}. {% endif %}The gears are rigid, and the bearings have no friction and
  prevent bending. Give the size of each answer, without a sign.
figure:
  geared_shafts:
    shafts:
      - {ends: [A, B], gears: {B: r_B}, length: L_1, diameter: d_1, fixed: true}
      - {ends: [C, D], gears: {C: r_C}, length: L_2, diameter: d_2, torques: {D: T}}
solution:
  - say: >
      Look from $D$, and part the gears. Their teeth push on each other with equal and opposite forces
      $F$, which the bearings resist. Shaft $CD$ brings the torque $T$ to gear $C$.
    point: Free body of each gear
    figure:
      gear_free_bodies:
        upper: {name: B, size: r_B, torques: [T_AB]}
        lower: {name: C, size: r_C, torques: [T]}
  - {find: F, equation: T - F*r_C = 0, balance: M_C, say: Take moments about the axis of gear $C$., point: Tooth force}
  - {find: T_AB, equation: T_AB - F*r_B = 0, balance: M_B, say: 'The same force acts on gear $B$, at its own radius.', point: Torque in $AB$}
  - {find: J_1, by: sections.circle_polar, with: {d: d_1}, say: 'For $AB$,'}
  - {find: tau_AB, by: torsion.shear_stress, with: {T: T_AB, r: d_1/2, J: J_1}, say: The stress is greatest at the surface., point: Stress in $AB$}
  - {find: J_2, by: sections.circle_polar, with: {d: d_2}, say: 'For $CD$,'}
  - {find: tau_CD, by: torsion.shear_stress, with: {r: d_2/2, J: J_2}, say: This shaft carries the applied torque., point: Stress in $CD$}
  - {find: phi_B, by: torsion.twist, with: {T: T_AB, L: L_1, J: J_1}, unit: rad, say: 'Start from the fixed end. Gear $B$ turns through the twist of $AB$.', point: Rotation of $B$}
  - say: The pitch circles roll without slipping, so they turn through equal arcs, in opposite senses.
    figure: {rolling_gears: {first: {name: B, size: r_B}, second: {name: C, size: r_C}}}
    point: Equal arcs at the mesh
  - {find: phi_C, by: gears.rolling, with: {r_1: r_B, phi_1: phi_B, r_2: r_C, phi_2: phi_C}, unit: rad, say: '', point: Rotation of $C$}
  - {find: phi_CD, by: torsion.twist, with: {L: L_2, J: J_2}, unit: rad, say: Shaft $CD$ also twists., point: Twist of $CD$}
  - {find: phi_D, as: phi_C + phi_CD, say: 'Both of these are in the sense of $T$, so they add.', point: Rotation and twist added}
  - check: T*phi_D/2 = T_AB^2*L_1/(2*G*J_1) + T^2*L_2/(2*G*J_2)
    say: The work done by $T$ must equal the strain energy in the two shafts.
ask:
  T_AB: {about: the torque in $AB$, unit: N*m, us: kip*in, marks: 3}
  tau_AB: {about: the greatest shear stress in $AB$, unit: MPa, marks: 1.5}
  tau_CD: {about: the greatest shear stress in $CD$, unit: MPa, marks: 1.5, same_part: true}
  phi_D: {about: the rotation of $D$, unit: deg, marks: 5}
mistakes:
  - instead: {T_AB: T, phi_C: phi_B}
    when: r_B != r_C
    why: The torque and the rotation were passed through the gears unchanged.
    misses_point: true
  - {in: phi_C, as: phi_B*r_C/r_B, when: r_B != r_C, why: The smaller gear was taken to turn through the smaller angle.}
  - {in: phi_D, as: phi_CD, why: The rotation of gear $C$ was left out.}

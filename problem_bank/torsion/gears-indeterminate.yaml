format: 1
edition: 2
title: Geared shafts with both far ends fixed
level: 3
minutes: 25
tags: [gears, indeterminate]
materials: {metal: [mild-steel, steel]}
given:
  T: {about: torque on gear $B$, from: (9 MPa)*d_1^3, to: (20 MPa)*d_1^3, step: 50 N*m, us: {from: (1.3 ksi)*d_1^3, to: (2.9 ksi)*d_1^3, step: 0.5 kip*in}}
  d_1: {about: diameter of $AB$, from: 36 mm, to: 56 mm, step: 2 mm, us: {from: 1.5 in, to: 2.25 in, step: 0.125 in}}
  L_1: {about: length of $AB$, from: 0.7 m, to: 1.2 m, step: 0.1 m, us: {from: 27 in, to: 48 in, step: 3 in}}
  d_2: {about: diameter of $DC$, from: 0.6*d_1, to: 0.85*d_1, step: 2 mm, us: {step: 0.125 in}}
  L_2: {about: length of $DC$, from: 0.7 m, to: 1.2 m, step: 0.1 m, us: {from: 27 in, to: 48 in, step: 3 in}}
  r_B: {about: pitch radius of $B$, from: 1.4*r_C, to: 2.2*r_C, step: 10 mm, us: {step: 0.5 in}}
  r_C: {about: pitch radius of $C$, from: 1.8*d_2, to: 2.8*d_2, step: 5 mm, us: {step: 0.25 in}}
  G: {about: shear modulus, value: metal.G}
require: [T > 0, d_1 > 0, d_2 > 0, L_1 > 0, L_2 > 0, r_B > 0, r_C > 0, G > 0]
sensible: ['max(tau_1, tau_2) <= metal.allowable_shear', 0.3*T <= T_A <= 0.75*T]
always: [d_1, d_2, L_1, L_2, r_B, r_C]
statement: >
  Two solid {{ metal }} torsion bars anchor the operating gear of a lock gate. Bar $AB$ is {{ L_1 }} long with
  a diameter of {{ d_1 }}, and bar $DC$ is {{ L_2 }} long with a diameter of {{ d_2 }}. They are fixed at $A$ and $D$,
  and joined by spur gears $B$ and $C$, of pitch radii {{ r_B }} and {{ r_C }}. Both are free of stress until a
  torque of {{ T }} is applied to gear $B$. {% if needs.G %}Take $G$ = {{ G }}. {% endif %}The gears are rigid and have no play, and
  the bearings have no friction and prevent bending. Give the size of each answer, without a sign.
figure:
  geared_shafts:
    shafts:
      - {ends: [A, B], gears: {B: r_B}, length: L_1, diameter: d_1, fixed: true, torques: {B: T}}
      - {ends: [D, C], gears: {C: r_C}, length: L_2, diameter: d_2, fixed: true}
solution:
  - {find: J_1, by: sections.circle_polar, with: {d: d_1}, say: The polar second moments of $AB$ and $DC$ are}
  - {find: J_2, by: sections.circle_polar, with: {d: d_2}, say: ''}
  - say: >
      Look at the faces of the gears, and part them. Each bar resists with the torque at its fixed end.
      The teeth push on each other with equal and opposite forces $F$, which the bearings resist.
    point: Free body of each gear
    figure:
      gear_free_bodies:
        upper: {name: B, size: r_B, torques: [T, -T_A]}
        lower: {name: C, size: r_C, torques: [T_D]}
  - say: '*Equilibrium.* Take moments about the axis of each gear. This gives two equations for three unknowns.'
    show: ['\Sigma M_B = 0: \quad T - T_A - F r_B = 0', '\Sigma M_C = 0: \quad T_D - F r_C = 0']
    points: [Equilibrium of gear $B$, Equilibrium of gear $C$]
  - say: '*Compatibility.* The pitch circles turn through equal arcs, and each gear turns through the twist of its own bar.'
    figure: {rolling_gears: {first: {name: B, size: r_B}, second: {name: C, size: r_C}, clockwise: false}}
    by: gears.rolling
    with: {r_1: r_B, phi_1: phi_B, r_2: r_C, phi_2: phi_C}
    point: 'Compatibility: equal arcs'
    marks: 2
  - find: [T_A, T_D]
    point: Equations solved together
    together:
      - {equation: T_A + T_D*r_B/r_C = T, say: Eliminate $F$ from equilibrium.}
      - {equation: r_B*T_A*L_1/J_1 = r_C*T_D*L_2/J_2, say: 'Put $\phi = T L/(G J)$ into compatibility, where $G$ cancels.', point: Twists in terms of torques}
  - {find: tau_1, by: torsion.shear_stress, with: {T: T_A, r: d_1/2, J: J_1}, say: Give each bar its own torque and section., point: Stress in $AB$}
  - {find: tau_2, by: torsion.shear_stress, with: {T: T_D, r: d_2/2, J: J_2}, say: '', point: Stress in $DC$}
  - {find: phi_B, by: torsion.twist, with: {T: T_A, L: L_1, J: J_1}, say: 'End $A$ is fixed, so gear $B$ turns through the twist of $AB$.', points: [Twist of $AB$, Rotation in degrees]}
  - check: T*phi_B/2 = T_A^2*L_1/(2*G*J_1) + T_D^2*L_2/(2*G*J_2)
    say: The work done by $T$ must equal the strain energy in the two bars.
ask:
  T_A: {about: the reaction torque at $A$, unit: N*m, us: kip*in, marks: 7}
  T_D: {about: the reaction torque at $D$, unit: N*m, us: kip*in, marks: 1, same_part: true}
  tau_1: {about: the greatest shear stress in $AB$, unit: MPa, marks: 1}
  tau_2: {about: the greatest shear stress in $DC$, unit: MPa, marks: 1, same_part: true}
  phi_B: {about: the rotation of gear $B$, unit: deg, marks: 2}
mistakes:
  - {use: {r_B: r_C}, when: r_B != r_C, why: 'The gear ratio was ignored, as if this were one shaft fixed at both ends.', misses_point: true}
  - {use: {r_B: r_C^2/r_B}, when: r_B != r_C, why: The gear ratio was turned upside down.}
  - {in: phi_B, use: {T_A: T}, why: The whole torque was used for the twist of $AB$.}

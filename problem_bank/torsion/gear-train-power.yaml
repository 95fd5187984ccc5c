format: 1
edition: 2
title: Shafts of a two-stage reduction gear
level: 2
minutes: 20
tags: [gears, power, design]
given:
  P: {about: power, one_of: [7.5 kW, 11 kW, 15 kW, 18.5 kW, 22 kW, 30 kW, 37 kW, 45 kW], us: {one_of: [10 hp, 15 hp, 20 hp, 25 hp, 30 hp, 40 hp, 50 hp, 60 hp]}}
  N_1: {about: speed of the motor, one_of: [720 rpm, 960 rpm, 1440 rpm], us: {one_of: [870 rpm, 1160 rpm, 1750 rpm]}}
  z_B: {about: teeth on $B$, from: 18, to: 24, step: 1}
  z_C: {about: teeth on $C$, from: 2*z_B, to: 3*z_B, step: 2}
  z_D: {about: teeth on $D$, from: 18, to: 26, step: 1}
  z_E: {about: teeth on $E$, from: 2*z_D, to: 3*z_D, step: 2}
  tau_allow: {about: allowable shear stress, from: 40 MPa, to: 60 MPa, step: 5 MPa, us: {from: 6 ksi, to: 9 ksi, step: 0.5 ksi}}
require: [P > 0, N_1 > 0, 'min(z_B, z_C, z_D, z_E) > 0', tau_allow > 0]
sensible: [d_1 >= 16 mm]
always: [N_1, z_B, z_C, z_D, z_E]
statement: >
  A motor {% if needs.P %}delivers {{ P }}{% else %}runs{% endif %} at {{ N_1 }}, and drives a conveyor through the solid steel
  shafts $AB$, $CD$ and $EF$. Gear $B$, with {{ z_B }} teeth, meshes with $C$, with {{ z_C }}; gear $D$, with {{ z_D }} teeth, meshes
  with $E$, with {{ z_E }}. {% if needs.P %}No power is lost. {% endif %}{% if needs.tau_allow %}The allowable shear stress is
  {{ tau_allow }}. Ignore bending, and do not round to stock sizes.{% endif %}
figure:
  geared_shafts:
    teeth: true
    shafts:
      - {ends: [A, B], gears: {B: z_B}, motor: [P, N_1]}
      - {ends: [C, D], gears: {C: z_C, D: z_D}}
      - {ends: [E, F], gears: {E: z_E}}
solution:
  - {do: torsion.angular_speed, with: {speed: N_1, find: omega_1}}
  - {find: omega_2, by: gears.speeds, with: {z_1: z_B, z_2: z_C}, unit: rad/s, say: 'Number the shafts from the motor. At a mesh, the same number of teeth of each gear pass in a given time. This holds in any unit of speed.', point: Speeds inversely as the teeth}
  - {find: omega_3, as: omega_2*z_D/z_E, unit: rad/s, say: 'Gears $C$ and $D$ turn together, so at the second mesh'}
  - {find: N_3, as: omega_3, say: 'In revolutions a minute,', point: Output speed}
  - {find: T_1, by: torsion.power, with: {T: T_1, omega: omega_1}, unit: N*m, say: The power and speed of the motor give its torque., point: Torque of the motor}
  - say: Look from $F$, and part the first two gears. Their teeth push on each other with equal and opposite forces $Q$, which the bearings resist.
    point: Free body of each gear
    figure:
      gear_free_bodies:
        upper: {name: B, size: z_B, torques: [T_1]}
        lower: {name: C, size: z_C, torques: [T_2]}
        force: Q
  - say: Take moments about the axis of each.
    show: '\Sigma M_B = 0: \quad T_1 - Q r_B = 0 \qquad \Sigma M_C = 0: \quad T_2 - Q r_C = 0'
  - {find: T_2, as: T_1*z_C/z_B, unit: N*m, say: 'So the torques are as the pitch radii, and these are as the numbers of teeth.', point: Torque in $CD$}
  - {find: T_3, as: T_2*z_E/z_D, say: The second pair of gears does likewise., point: Torque in $EF$}
  - {check: T_3*omega_3 = P, say: The power at the conveyor must be that of the motor.}
  - {find: d_1, by: torsion.solid_stress, with: {T: T_1, d: d_1, tau: tau_allow}, say: 'Set the stress at the surface, $16 T/(\pi d^3)$, to its limit. For $AB$,', points: [Surface stress set to its limit, Diameter of $AB$]}
  - {find: d_2, as: cbrt(16*T_2/(pi*tau_allow)), say: 'For $CD$,', point: Diameter of $CD$}
  - {find: d_3, as: cbrt(16*T_3/(pi*tau_allow)), say: 'For $EF$,', point: Diameter of $EF$}
  - {so: 'the slowest shaft must be the thickest, though all three carry the same power.', needs: [d_1, d_2, d_3]}
ask:
  N_3: {about: the speed of shaft $EF$, unit: rpm, marks: 2}
  T_3: {about: the torque in shaft $EF$, unit: N*m, us: kip*in, marks: 4}
  d_1: {about: the least diameter of $AB$, unit: mm, marks: 2}
  d_2: {about: the least diameter of $CD$, unit: mm, marks: 1, same_part: true}
  d_3: {about: the least diameter of $EF$, unit: mm, marks: 1, same_part: true}
mistakes:
  - instead: {T_2: T_1, T_3: T_1}
    why: Every shaft was given the same torque, instead of the same power.
    misses_point: true
  - {use: {z_C: z_B^2/z_C, z_E: z_D^2/z_E}, why: The gear ratios were turned upside down.}
  - {in: T_1, as: 2*pi*P/omega_1, why: The speed was put in revolutions per second instead of radians per second.}

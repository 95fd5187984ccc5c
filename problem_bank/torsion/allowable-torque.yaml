format: 1
edition: 2
title: Allowable torque and power of a drive shaft
level: 2
minutes: 18
tags: [design, power, stepped]
materials: {solid: [mild-steel, steel], tube: aluminium}
given:
  d: {about: diameter of $AB$, from: 30 mm, to: 55 mm, step: 5 mm, us: {from: 1.25 in, to: 2.25 in, step: 0.125 in}}
  d_o: {about: outer diameter of $BC$, from: 1.3*d, to: 1.7*d, step: 5 mm, us: {step: 0.25 in}}
  d_i: {about: bore of $BC$, from: 0.72*d_o, to: 0.88*d_o, step: 2 mm, us: {step: 0.125 in}}
  L_1: {about: length of $AB$, from: 0.4 m, to: 0.8 m, step: 0.1 m, us: {from: 16 in, to: 32 in, step: 2 in}}
  L_2: {about: length of $BC$, from: 0.7 m, to: 1.2 m, step: 0.1 m, us: {from: 28 in, to: 48 in, step: 2 in}}
  tau_1: {about: allowable shear stress in $AB$, from: 55 MPa, to: 80 MPa, step: 5 MPa, us: {from: 8 ksi, to: 12 ksi, step: 0.5 ksi}}
  tau_2: {about: allowable shear stress in $BC$, from: 30 MPa, to: 50 MPa, step: 5 MPa, us: {from: 4.5 ksi, to: 7 ksi, step: 0.5 ksi}}
  phi: {about: allowable twist, from: 2 deg, to: 5 deg, step: 0.5 deg}
  G_1: {about: shear modulus of $AB$, value: solid.G}
  G_2: {about: shear modulus of $BC$, value: tube.G}
  N: {about: speed, one_of: [300 rpm, 360 rpm, 450 rpm, 540 rpm, 600 rpm, 720 rpm, 900 rpm, 1000 rpm]}
symbols: {T_stress: T_\tau, T_twist: T_\phi}
require: [d > 0, 0 < d_i < d_o, L_1 > 0, L_2 > 0, tau_1 > 0, tau_2 > 0, phi > 0, G_1 > 0, G_2 > 0, N > 0]
sensible:     # one limit clearly governs
  - 1.06 <= max(T_1/T_2, T_2/T_1) <= 1.7
  - 1.06 <= max(T_stress/T_twist, T_twist/T_stress) <= 1.5
always: [d, d_o, d_i, L_1, L_2]
structure:
  chain:
    kind: shaft
    points: [A, B, C]
    segments:
      - {length: L_1, members: [{diameter: d}]}
      - {length: L_2, members: [{diameter: d_o, bore: d_i}]}
    loads: {A: -T, C: T}
statement: >
  The drive shaft of a cooling-tower fan is a solid {{ solid }} spindle $AB$, {{ L_1 }} long with a diameter
  of {{ d }}, joined to {{ tube | a }} tube $BC$, {{ L_2 }} long, with an outer diameter of {{ d_o }}
  and a bore of {{ d_i }}. It carries a steady torque $T$ from end to end{% if needs.N %}, at {{ N }}{% endif %}.
  {% if needs.tau_1 %}The shear stress must not exceed {{ tau_1 }} in $AB$, or {{ tau_2 }} in $BC$.{% endif %}
  {% if needs.phi %}The twist of $C$ relative to $A$ must not exceed {{ phi }}. Take $G$ = {{ G_1 }} for $AB$ and {{ G_2 }} for $BC$.{% endif %}
figure: loaded_chain
solution:
  - {find: J_1, by: sections.circle_polar, say: The polar second moments of $AB$ and $BC$ are}
  - {find: J_2, by: sections.tube_polar, say: '', point: Polar second moments}
  - say: No torque is applied at $B$, so both segments carry $T$. The double arrows show it by the right-hand rule.
    point: The same torque in both
    for: [T_1, T_twist]
    figure:
      free_body:
        of: the shaft to the left of a cut in each segment
        width: 96
        items:
          - {shape: [[0, -1.8], [14, -1.8], [14, 1.8], [0, 1.8]]}
          - {cut: [[14, -1.8], [14, 1.8]]}
          - {pull: left, at: [0, 0], heads: 2, label: $T$}
          - {pull: right, at: [14, 0], heads: 2, label: $T$}
          - {at: [1, -1.8], label: $A$, side: below}
          - {shape: [[54, -1.8], [78, -1.8], [78, 1.8], [54, 1.8]]}
          - {shape: [[78, -3], [96, -3], [96, 3], [78, 3]]}
          - {cut: [[96, -3], [96, 3]]}
          - {pull: left, at: [54, 0], heads: 2, label: $T$}
          - {pull: right, at: [96, 0], heads: 2, label: $T$}
          - {at: [55, -1.8], label: $A$, side: below}
          - {at: [78, -3], label: $B$, side: below}
  - {find: T_1, by: torsion.shear_stress, with: {tau: tau_1, T: T_1, r: d/2, J: J_1}, unit: N*m, say: Find the torque that brings the surface of each segment to its own limit., point: Torque for $AB$}
  - {find: T_2, as: 2*tau_2*J_2/d_o, unit: N*m, say: 'Likewise for the tube,', point: Torque for $BC$}
  - {find: T_stress, lesser_of: {T_1: the spindle, T_2: the tube}, point: The lesser torque chosen}
  - equation: T_twist*L_1/(G_1*J_1) + T_twist*L_2/(G_2*J_2) = phi
    say: The twists of the two segments add, and their sum may just reach the limit.
    point: Twists added
  - find: T_twist
    as: phi/(L_1/(G_1*J_1) + L_2/(G_2*J_2))
    say: Solve for the torque, with the limit in radians.
    points: [Limit put in radians, Torque for the twist]
  - {find: T, lesser_of: {T_stress: strength, T_twist: stiffness}, unit: N*m, point: Governing limit}
  - {do: torsion.angular_speed, point: Speed in radians per second}
  - {find: P, by: torsion.power, point: Power}
  - {check: T*L_1/(G_1*J_1) + T*L_2/(G_2*J_2) < phi, when: T_twist > 1.001*T_stress, say: 'The twist is then within its limit, which is {{ phi | rad }}.'}
  - {check: T*(d/2)/J_1 < tau_1, when: T_stress > 1.001*T_twist, say: The stress in $AB$ is then within its limit.}
  - {check: T*(d_o/2)/J_2 < tau_2, when: T_stress > 1.001*T_twist, say: So is that in $BC$.}
ask:
  T_stress: {about: the greatest torque that the limits on stress allow, unit: N*m, us: kip*in, marks: 5}
  T_twist: {about: the greatest torque that the limit on twist allows, unit: N*m, us: kip*in, marks: 3}
  P: {about: the greatest power that the shaft may transmit, unit: kW, marks: 3}
mistakes:
  - instead: {T_stress: 'max(T_1, T_2)', T: 'max(T_stress, T_twist)'}
    why: The greatest of the torques was chosen, though every limit must be met.
    misses_point: true
  - {in: T_twist, as: phi*G_2*J_2/L_2, why: The whole of the allowable twist was given to the tube.}
  - {in: T_twist, use: {phi: phi*180/pi}, why: The twist was left in degrees.}
  - {in: omega, as: N/(2*pi), why: The speed was put in revolutions per second instead of radians per second.}

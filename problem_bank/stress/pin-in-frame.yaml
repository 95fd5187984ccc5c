format: 1
title: Tie and pins of a wall crane
edition: 2
level: 2
minutes: 15
tags: [statics, connections]
us_working: kip-in
given:
  W: {about: load, from: 8 kN, to: 30 kN, step: 1 kN, us: {from: 2 kip, to: 7 kip, step: 0.25 kip}}
  a: {about: distance to the tie, from: 1.4 m, to: 2.4 m, step: 0.1 m, us: {from: 5 ft, to: 8 ft, step: 0.5 ft}}
  b: {about: overhang, from: 0.4*a, to: 0.7*a, step: 0.1 m, us: {step: 0.5 ft}}
  h: {about: height of the tie, from: 0.55*a, to: 0.9*a, step: 0.1 m, us: {step: 0.5 ft}}
  d_B: {about: pin diameter, from: sqrt(pull/(75 MPa)), to: sqrt(pull/(40 MPa)), step: 2 mm, us: {step: 0.125 in}}
  d_A: {about: pin diameter, from: 0.6*d_B, to: 0.85*d_B, step: 2 mm, us: {step: 0.125 in}}
  w: {about: width of the tie, from: 2.2*d_B, to: 2.9*d_B, step: 5 mm, us: {step: 0.25 in}}
  t: {about: thickness of the tie, from: 0.33*d_B, to: 0.55*d_B, step: 2 mm, us: {step: 0.125 in}}
hidden:
  pull: {value: W*(a + b)*sqrt(a^2 + h^2)/(a*h)}
require: [W > 0, a > 0, b >= 0, h > 0, d_A > 0, w > d_B > 0, t > 0]
sensible:
  - max(tau_A, tau_B) <= 100 MPa
  - F/((w - d_B)*t) <= 150 MPa      # across the hole
always: [a, b, h]
statement: >
  The level boom $ABC$ of a wall crane is pinned to a bracket at $A$, and held by a flat steel tie
  $BD${% if needs.w %}, {{ w }} wide and {{ t }} thick{% endif %}. $D$ is directly above $A$, and a load
  of {{ W }} hangs from $C$.{% if needs.d_A %} The pin at $A$, of diameter {{ d_A }}, passes through the boom
  and both cheeks of the bracket.{% endif %}{% if needs.d_B %} The pin at $B$, of diameter {{ d_B }}, joins
  the tie to one side of the boom.{% endif %} Ignore the weights of the members, and treat the frame as plane.
figure:
  wall_jib: {reach: a, overhang: b, height: h, load: W, pins: [d_A, d_B]}
solution:
  - say: The tie is pinned at both ends and loaded nowhere else, so its force $F$ acts along it. Isolate the boom.
    point: Free body of the boom
    for: F
    figure:
      free_body:
        of: the boom
        width: 70
        items:
          - {shape: [[0, -0.02*a], [a + b, -0.02*a], [a + b, 0.02*a], [0, 0.02*a]]}
          - {push: right, at: [0, 0], label: $A_x$}
          - {pull: up, at: [0, 0.02*a], label: $A_y$}
          - {pull: 180 deg - theta, at: [a, 0], label: $F$, length: 19}
          - {push: down, at: [a + b, 0.02*a], label: $W$}
          - {at: [0.8*a, 0.02*a], label: $\theta$}
          - {at: [0, -0.02*a], label: $A$, side: below right}
          - {at: [a, -0.02*a], label: $B$, side: below right}
          - {at: [a + b, 0], label: $C$, side: right}
          - {dimension: [[0, -0.02*a], [a, -0.02*a]], offset: -7, label: $a$}
          - {dimension: [[a, -0.02*a], [a + b, -0.02*a]], offset: -7, label: $b$}
  - {find: theta, as: atan(h/a), unit: deg, say: The slope of the tie is}
  - {find: F, equation: F*a*sin(theta) - W*(a + b) = 0, balance: M_A, say: Moments about $A$ leave $F$ as the only unknown., points: [Moment equation, Force in the tie]}
  - {find: sigma, by: axial.direct_stress, with: {P: F, A: w*t}, say: Away from the holes the whole section carries the force., point: Stress in the tie}
  - say: At $B$ the boom bears on one end of the pin and the tie on the other. This is single shear, so one section carries the whole force.
    figure: {parted_pin: {load: F, shear: F}}
    point: One shear plane at $B$
  - {find: tau_B, by: connections.pin_shear, with: {V: F, d: d_B}, say: '', point: Shear stress at $B$}
  - {find: A_x, equation: A_x - F*cos(theta) = 0, balance: F_x, say: Go back to the boom for the reaction at $A$.}
  - {find: A_y, equation: A_y + F*sin(theta) - W = 0, balance: F_y, say: '', point: Both components at $A$}
  - {find: R_A, as: sqrt(A_x^2 + A_y^2), say: '{% if A_y < 0 %}The minus sign shows that the bracket holds the boom down. {% endif %}A round pin is sheared by the resultant, whatever its direction.', point: Resultant force on the pin}
  - say: The boom bears on the middle of this pin and a cheek on each end, so it is in double shear.
    figure: {parted_pin: {load: R_A, shear: V, planes: 2}}
    point: Two shear planes at $A$
  - {find: V, equation: 2*V - R_A = 0, balance: F, say: ''}
  - {find: tau_A, by: connections.pin_shear, with: {d: d_A}, say: '', point: Shear stress at $A$}
  - {check: W*(a + b)/h = A_x, say: 'Moments about $D$, through which the tie acts, give $A_x$ without $F$.'}
ask:
  F: {about: the force in the tie, unit: kN, marks: 3, sense: [tensile, compressive]}
  sigma: {about: the normal stress midway along the tie, unit: MPa, marks: 1, sense: [tensile, compressive]}
  tau_B: {about: the average shear stress in the pin at $B$, unit: MPa, marks: 2}
  tau_A: {about: the average shear stress in the pin at $A$, unit: MPa, marks: 4}
mistakes:
  - {in: F, as: W/sin(theta), why: 'The tie was made to hold up just the load, with no moments taken.', misses_point: true}
  - {in: V, as: R_A, why: The pin at $A$ was taken to be in single shear.}
  - {in: tau_B, use: {F: F/2}, why: The pin at $B$ was taken to be in double shear.}
  - {in: R_A, as: abs(A_y), why: Only the vertical reaction was put on the pin at $A$.}

format: 1
edition: 2
title: Shaft for an overhung pulley, by two theories of failure
level: 3
minutes: 22
tags: [three-dimensional, design, failure]
materials: {metal: [mild-steel, steel]}
given:
  D: {about: diameter of the pulley, from: 400 mm, to: 700 mm, step: 50 mm, us: {from: 16 in, to: 28 in, step: 2 in}}
  a: {about: overhang, from: 0.24*D, to: 0.4*D, step: 10 mm, us: {step: 0.5 in}}
  F_1: {about: pull on the tight side, from: 3 kN, to: 8 kN, step: 0.2 kN, us: {from: 700 lbf, to: 1800 lbf, step: 50 lbf}}
  F_2: {about: pull on the slack side, from: 0.25*F_1, to: 0.4*F_1, step: 0.1 kN, us: {step: 10 lbf}}
  W: {about: weight of the pulley, from: (3.5 kPa)*D^2, to: (5.5 kPa)*D^2, step: 0.1 kN, us: {step: 10 lbf}}
  sigma_Y: {about: yield stress, value: metal.yield_stress}
  n: {about: factor of safety, one_of: [2, 2.5, 3, 3.5]}
  d_0: {about: chosen diameter, from: 1.04*needed, to: 1.3*needed, step: 5 mm, us: {step: 0.25 in}}
hidden:
  needed: {about: diameter for the greatest shear stress, value: cbrt(32*n*sqrt(a^2*((F_1 + F_2)^2 + W^2) + ((F_1 - F_2)*D/2)^2)/(pi*sigma_Y))}
symbols: {M_safe: 'M_{\mathrm{safe}}'}
require: [D > 0, a > 0, F_1 > F_2 >= 0, W >= 0, sigma_Y > 0, n > 0, pi*d_0^3*sigma_Y/(32*n) > (F_1 - F_2)*D/2]
sensible: [0.65 <= T/M <= 1.5]
always: [D, a, F_1, F_2, W]
statement: >
  A solid {{ metal }} shaft carries a pulley of diameter {{ D }} and weight {{ W }}, whose middle is {{ a }}
  beyond the centre of the bearing $A$. Both sides of the belt are horizontal, and they pull with {{ F_1 }} and {{ F_2 }}.
  {% if needs.n %}The shaft yields at {{ sigma_Y }} in tension, and is to have a factor of safety of {{ n }} against
  yielding at $A$. Ignore fatigue, stress concentrations and the stress from the shear force.{% endif %}
figure:
  overhung_pulley: {overhang: a, diameter: D, pulls: [F_1, F_2], weight: W}
solution:
  - say: >
      Cut the shaft at $A$, and keep the pulley. The cut face looks along $-x$, so positive resultants
      point against the axes. Double arrows are moments.
    figure: {overhung_pulley: {overhang: a, diameter: D, pulls: [F_1, F_2], weight: W, cut: true}}
    point: Free body, with the resultants
    for: [T, M_y, M_z]
  - do: combined.resultants
    with:
      axis: x
      only: [T, M_y, M_z]
      loads:
        - {force: F_1, along: -z, at: {x: a, -y: D/2}}
        - {force: F_2, along: -z, at: {x: a, y: D/2}}
        - {force: W, along: -y, at: {x: a}}
  - {find: M, as: sqrt(M_y^2 + M_z^2), say: 'A circle bends alike about every diameter, so the two moments add as vectors.', point: Resultant bending moment}
  - say: >
      The worst point is on the surface, farthest from the neutral axis. For a diameter $d$, it carries
      $\sigma = 32M/(\pi d^3)$ and $\tau = 16T/(\pi d^3)$.
    point: Both stresses at the worst point
    for: sigma_a
    figure:
      free_body:
        of: an element of the surface
        height: 11
        items:
          - {shape: [[0, 0], [11, 0], [11, 11], [0, 11]]}
          - {pull: right, at: [13.5, 5.5], label: $\sigma$, length: 7}
          - {pull: left, at: [-2.5, 5.5], label: $\sigma$, length: 7}
          - {shear: [[0, 11], [11, 11]], label: $\tau$}
          - {shear: [[11, 0], [0, 0]]}
          - {shear: [[11, 0], [11, 11]], offset: -1.3}
          - {shear: [[0, 11], [0, 0]], offset: -1.3}
  - {find: sigma_a, as: sigma_Y/n, say: In simple tension the stress would be held to}
  - find: d_1
    by: combined.shaft_shear
    with: {tau_max: sigma_a/2, d: d_1}
    say: >
      The greatest shear stress is $\sqrt{(\sigma/2)^2 + \tau^2}$. Tresca's theory holds it to the
      greatest shear stress in simple tension, which is $\sigma_a/2$.
    points: [Greatest shear from both stresses, Limit of half the tensile stress, Diameter by Tresca]
  - find: d_2
    by: combined.shaft_von_mises
    with: {sigma_e: sigma_a, d: d_2}
    say: The distortion energy is that of a simple tension $\sqrt{\sigma^2 + 3\tau^2}$, which is held to $\sigma_a$.
    points: [Von Mises stress, Set to the tensile limit, Diameter by von Mises]
  - {so: "Tresca's theory is the more cautious of the two, though not by much.", needs: [d_1, d_2]}
  - find: T_e
    by: torsion.solid_stress
    with: {tau: sigma_a/2, d: d_0, T: T_e}
    say: Bending and torsion give the same greatest shear stress as a torque $T_e = \sqrt{M^2 + T^2}$ alone. Find the most that it can be for the diameter $d_0$.
    point: Equivalent torque at the limit
  - {find: M_safe, as: sqrt(T_e^2 - T^2), say: What the real torque leaves of this is free for bending., point: Safe bending moment}
ask:
  T: {about: the size of the torque at $A$, unit: N*m, marks: 2}
  M: {about: the resultant bending moment at $A$, unit: N*m, marks: 3, same_part: true}
  d_1: {about: the least diameter of the shaft by the maximum shear stress (Tresca) theory, unit: mm, marks: 4}
  d_2: {about: the least diameter of the shaft by the distortion energy (von Mises) theory, unit: mm, marks: 3}
  M_safe: {about: 'the greatest bending moment that a shaft of diameter {{ d_0 }} could safely carry with the same torque, by the maximum shear stress theory', unit: N*m, marks: 2}
mistakes:
  - instead: {d_1: cbrt(32*M/(pi*sigma_a)), d_2: cbrt(32*M/(pi*sigma_a)), M_safe: T_e}
    why: The shaft was designed for bending alone.
    misses_point: true
  - {in: [d_1, T_e], use: {sigma_a: 2*sigma_a}, why: 'The greatest shear stress was held to the whole of the tensile limit, not half of it.'}
  - {in: T, as: (F_1 + F_2)*D/2, when: F_2 > 0, why: The two pulls were added in the torque.}

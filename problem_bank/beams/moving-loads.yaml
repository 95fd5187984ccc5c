format: 1
edition: 2
title: Greatest moment and shear under a moving vehicle
level: 3
minutes: 20
tags: [moving-loads]
working: kN-m
given:
  d: {about: wheelbase, from: 3.6 m, to: 5.4 m, step: 0.2 m, us: {from: 12 ft, to: 18 ft, step: 1 ft}}
  L: {about: span, from: 2.1*d, to: 2.7*d, step: 0.5 m, us: {step: 2 ft}}
  P_1: {about: rear axle load, from: 70 kN, to: 115 kN, step: 5 kN, us: {from: 16 kip, to: 26 kip, step: 1 kip}}
  P_2: {about: front axle load, from: 0.5*P_1, to: 0.75*P_1, step: 5 kN, us: {step: 1 kip}}
require:
  - 0 < P_2 < P_1
  - 0 < d < L
  - x + d < L
  - M_max > P_1*L/4
sensible: [e >= 0.135*L, M_max >= 1.04*P_1*L/4]
always: [L, d, P_1, P_2]
statement: >
  A two-axle truck drives slowly from $A$ to $B$ across a farm bridge, which is simply supported over a
  span of {{ L }}. The truck's axles are {{ d }} apart. The rear one carries {{ P_1 }} and the front one {{ P_2 }}.
  Treat the bridge as a single beam, and consider only the effects of the truck.
figure:
  moving_axles: {span: L, spacing: d, loads: [P_1, P_2]}
convention: sagging is positive
solution:
  - {find: W, as: P_1 + P_2, say: The two axle loads have the resultant}
  - find: e
    equation: W*e = P_2*d
    as: P_2*d/W
    say: It acts $e$ ahead of the rear axle, and has the same moment about that axle as the loads do.
    points: [Moments about one axle, Position of the resultant]
  - say: >
      The moment diagram is straight between loads, so it peaks under an axle, and its greatest peak is under the
      heavier one. Put that axle at $x$ from $A$.
    figure:
      free_body:
        of: the bridge with the rear axle at a distance x from A
        width: 90
        items:
          - {shape: [[0, 0], [90, 0], [90, 2], [0, 2]]}
          - {push: up, at: [0, 0], label: $R_A$, length: 7}
          - {push: up, at: [90, 0], label: $R_B$, length: 7}
          - {push: down, at: [34, 2], label: $P_1$}
          - {push: down, at: [72, 2], label: $P_2$}
          - {line: [[49, 11], [49, 4]], style: dashed, label: $W$}
          - {arrow: [[49, 4.5], [49, 2]], style: thin}
          - {dimension: [[0, -8], [34, -8]], offset: -3, label: $x$}
          - {dimension: [[34, -8], [49, -8]], offset: -3, label: $e$}
          - {dimension: [[49, -8], [90, -8]], offset: -3, label: $L - x - e$}
          - {line: [[34, -1], [34, -9]], style: thin}
          - {line: [[49, -1], [49, -9]], style: thin}
          - {label: $A$, at: [0, 1], side: left}
          - {label: $B$, at: [90, 1], side: right}
    point: Free body in a general position
  - say: Moments about $B$ give $R_A$. A cut just left of the rear axle then gives the moment under it.
    figure:
      free_body:
        of: the bridge to the left of the rear axle
        width: 36
        items:
          - {shape: [[0, 0], [34, 0], [34, 2], [0, 2]]}
          - {push: up, at: [0, 0], label: $R_A$, length: 7}
          - {pull: down, at: [35.5, 4], label: $V$, length: 8}
          - {couple: anticlockwise, at: [36, 1], side: right, label: $M$}
          - {dimension: [[0, -8], [34, -8]], offset: -3, label: $x$}
          - {label: $A$, at: [0, 1], side: left}
    show:
      - R_A = \frac{W(L - x - e)}{L} \qquad M = R_A x = \frac{W(L - x - e)x}{L}
    point: Moment in terms of $x$
  - find: x
    as: (L - e)/2
    say: >
      This is greatest where $dM/dx = W(L - 2x - e)/L$ is zero. Mid-span then lies half-way between the rear axle and
      the resultant.
    points: [Condition for the greatest moment, Position of the rear axle]
  - {find: R_A, equation: R_A*L - W*(L - x - e) = 0, balance: M_B, say: 'With the truck there, both axles are on the span.', point: Reaction in that position}
  - {find: M_max, as: R_A*x, say: The moment under the rear axle is then, point: Greatest moment}
  - check: M_max >= P_1*L/4 + P_2*(L - 2*d)/4
    say: The rear axle at mid-span, with the front one still on the bridge, must give less.
    when: 2*d < L
  - check: M_max >= P_1*L/4
    say: The rear axle at mid-span, with the front one off the bridge, must give less.
    when: 2*d >= L
  - say: >
      The shear force is greatest beside a support, where it equals the reaction. A reaction is greatest with the heavier
      axle next to it and the other on the span, so put the rear axle just inside $A$.
    figure:
      free_body:
        of: the bridge with the rear axle just inside A
        width: 90
        items:
          - {shape: [[0, 0], [90, 0], [90, 2], [0, 2]]}
          - {push: up, at: [0, 0], label: '$V_{\max}$', length: 7}
          - {push: up, at: [90, 0], label: $R_B$, length: 7}
          - {push: down, at: [0.7, 2], label: $P_1$}
          - {push: down, at: [38, 2], label: $P_2$}
          - {dimension: [[0, -8], [38, -8]], offset: -3, label: $d$}
          - {dimension: [[38, -8], [90, -8]], offset: -3, label: $L - d$}
          - {line: [[38, -1], [38, -9]], style: thin}
          - {label: $A$, at: [0, 1], side: left}
          - {label: $B$, at: [90, 1], side: right}
    point: Heavier axle at the support
  - {find: V_max, equation: V_max*L - P_1*L - P_2*(L - d) = 0, balance: M_B, say: Take moments about $B$., point: Greatest shear force}
ask:
  e: {about: the distance from the rear axle to the resultant of the two axle loads, unit: m, marks: 2}
  x: {about: the distance from $A$ to the rear axle when the bending moment in the bridge is greatest, unit: m, marks: 4}
  M_max: {about: the greatest bending moment during the crossing, unit: kN*m, marks: 2}
  V_max: {about: the size of the greatest shear force during the crossing, unit: kN, marks: 2}
mistakes:
  - {in: x, as: L/2, why: The heavier axle was put at mid-span., misses_point: true}
  - {in: x, as: L/2 - e, why: The resultant was put at mid-span.}
  - {in: e, as: P_1*d/W, why: The resultant was placed nearer the lighter axle.}
  - {in: V_max, as: P_2 + P_1*(L - d)/L, why: The lighter axle was put at the support.}

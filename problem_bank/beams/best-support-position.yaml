format: 1
edition: 2
title: Best places for the supports of a pipe
level: 3
minutes: 22
tags: [diagrams, design]
working: kN-m
given:
  L: {about: length, from: 8 m, to: 14 m, step: 0.5 m, us: {from: 26 ft, to: 46 ft, step: 1 ft}}
  w: {about: weight of the full pipe, from: 1.2 kN/m, to: 3.6 kN/m, step: 0.2 kN/m, us: {from: 0.08 kip/ft, to: 0.24 kip/ft, step: 0.02 kip/ft}}
  P: {about: weight of each valve, from: 0.07*w*L, to: 0.18*w*L, step: 0.5 kN, us: {step: 0.1 kip}}
require: [L > 0, w > 0, P > 0]
structure:
  beam:
    points: {A: 0, B: a, C: L - a, D: L}
    supports: {B: pin, C: roller}
    loads:
      - {point: P, at: A}
      - {uniform: w, over: [A, D]}
      - {point: P, at: D}
always: [L, w, P]
statement: >
  A water main $AD$, of length $L$ = {{ L }}, weighs {{ w }} when full, and has a valve weighing {{ P }} at each
  end. Its end joints are flexible and give it no support. It is to rest on two saddles, $B$ and $C$, each
  the same distance $a$ from its end, placed so that the greatest bending moment in the pipe is as small as it can be.
figure: beam
convention: sagging is positive
solution:
  - say: Each saddle pushes up with the same force $R$, by symmetry.
    figure:
      free_body:
        of: the whole pipe
        width: 80
        items:
          - {shape: [[0, 0], [80, 0], [80, 2], [0, 2]]}
          - {push: down, along: [[0, 2], [80, 2]], label: $w$, length: 4}
          - {push: down, at: [0, 2], label: $P$}
          - {push: down, at: [80, 2], label: $P$}
          - {push: up, at: [15, 0], label: $R$, length: 7}
          - {push: up, at: [65, 0], label: $R$, length: 7}
          - {dimension: [[0, 0], [80, 0]], offset: -15, label: $L$}
    point: Free body, using symmetry
  - {find: R, equation: 2*R - 2*P - w*L = 0, balance: F_y, say: 'The vertical forces balance, wherever the saddles are.', point: Reaction of each saddle}
  - say: >
      The pipe hogs most over a saddle, and sags most at its middle $E$, where the shear force is zero. Cut it at each.
    figure:
      free_body:
        of: the overhang and half of the pipe
        width: 100
        items:
          - {shape: [[0, 0], [20, 0], [20, 2], [0, 2]]}
          - {push: down, along: [[0, 2], [20, 2]], label: $w$, length: 4}
          - {push: down, at: [0, 2], label: $P$}
          - {pull: down, at: [21.5, 4], label: $V$, length: 8}
          - {couple: anticlockwise, at: [22, 1], side: right, label: $M_B$}
          - {dimension: [[0, 0], [20, 0]], offset: -13, label: $a$}
          - {label: $A$, at: [0, 1], side: left}
          - {shape: [[50, 0], [100, 0], [100, 2], [50, 2]]}
          - {push: down, along: [[50, 2], [100, 2]], label: $w$, length: 4}
          - {push: down, at: [50, 2], label: $P$}
          - {push: up, at: [70, 0], label: $R$, length: 7}
          - {couple: anticlockwise, at: [100, 1], side: right, label: $M_E$}
          - {dimension: [[50, 0], [70, 0]], offset: -13, label: $a$}
          - {dimension: [[70, 0], [100, 0]], offset: -13, label: $L/2 - a$}
          - {label: $A$, at: [50, 1], side: left}
  - say: Take moments about each cut.
    show:
      - M_B = -Pa - \frac{wa^2}{2}
      - M_E = R\left(\frac{L}{2} - a\right) - \frac{PL}{2} - \frac{wL^2}{8} = \frac{wL^2}{8} - Ra
    points: [Hogging moment in terms of $a$, Sagging moment in terms of $a$]
  - say: >
      Moving the saddles inward adds to the hogging moment and takes from the sagging one. The greater of the two is
      therefore least when they are equal in size.
    equation: P*a + w*a^2/2 = w*L^2/8 - R*a
    points: [Sees that the peaks must balance, Hogging and sagging made equal]
  - find: a
    as: (sqrt((P + R)^2 + w^2*L^2/4) - (P + R))/w
    say: This is the quadratic $wa^2/2 + (P + R)a - wL^2/8 = 0$, and only its positive root has a meaning.
    point: Positive root of the quadratic
  - {find: M_max, as: P*a + w*a^2/2, say: Put this into the size of the moment over a saddle., point: Greatest moment}
  - check: R*(L/2 - a) - P*L/2 - w*L^2/8 = M_max
    say: The sagging moment at the middle must be as large.
  - so: the best places cut the greatest moment to {{ 8*M_max/(w*L^2) | % }} of the $wL^2/8$ that saddles at the very ends would give.
  - figure: {beam_diagrams: {with_beam: false}}
    for: diagrams
    needs: [M_max]
    say: The shear force falls steadily between the forces, and the three peaks of the moment are equal in size.
    points: ['Shear: slopes and steps', 'Moment: three equal peaks', Key values labelled]
ask:
  R: {about: the reaction at each saddle, unit: kN, marks: 2}
  a: {about: the best distance $a$, unit: m, marks: 5}
  M_max: {about: the size of the greatest bending moment with the saddles in their best places, unit: kN*m, marks: 1}
  diagrams: {sketch: Draw the shear force and bending moment diagrams for the best places, marks: 3}
mistakes:
  - in: a
    as: w*L^2/(8*R)
    why: The moment at the middle was made zero, and the hogging moment was ignored.
    misses_point: true
  - {in: a, as: (sqrt(2) - 1)*L/2, why: 'The result for a uniform load alone, $0.207L$, was quoted.'}
  - {in: R, as: w*L/2, why: The valves were left out of the reactions.}

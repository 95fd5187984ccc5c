format: 1
edition: 2
title: Loads on a beam from its shear force diagram
level: 2
minutes: 20
tags: [diagrams, couple, inverse]
working: kN-m
hidden:
  slope: {from: 6 kN/m, to: 16 kN/m, step: 2 kN/m, us: {from: 0.5 kip/ft, to: 1.25 kip/ft, step: 0.25 kip/ft}}
given:
  a: {about: length $AB$, from: 3 m, to: 5 m, step: 0.5 m, us: {from: 10 ft, to: 16 ft, step: 2 ft}}
  b: {about: length $BC$, from: 1.5 m, to: 3 m, step: 0.5 m, us: {from: 5 ft, to: 10 ft, step: 1 ft}}
  c: {about: overhang, from: 1 m, to: 2 m, step: 0.5 m, us: {from: 4 ft, to: 6 ft, step: 1 ft}}
  V_1: {about: shear force at $A$, from: 0.6*slope*a, to: 0.8*slope*a, step: 1 kN, us: {step: 0.5 kip}}
  V_2: {about: just left of $B$, value: V_1 - slope*a, unit: kN}
  V_3: {about: on $BC$, from: V_2 - 0.9*V_1, to: V_2 - 0.4*V_1, step: 1 kN, us: {step: 0.5 kip}}
  V_4: {about: on $CD$, from: 0.3*V_1, to: 0.7*V_1, step: 1 kN, us: {step: 0.5 kip}}
require: [a > 0, b > 0, c > 0, V_3 < V_2 < 0, V_1 > 0, V_4 > 0]
sensible:
  - 0.3*M_1 <= abs(M_0) <= M_1
  - abs(A_1 + M_0) >= 0.2*M_1
structure:
  beam:
    points: {A: 0, B: a, C: a + b, D: a + b + c}
    supports: {A: pin, C: roller}
    loads:
      - {uniform: w, over: [A, B]}
      - {point: P_B, at: B}
      - {couple: M_0, at: B}
      - {point: P_D, at: D}
always: [a, b, c, V_1, V_2, V_3, V_4]
statement: >
  The load schedule for a plant-room beam $AD$ has been lost, but its shear force diagram, in the
  figure, survives. The beam rests on a pin at $A$ and a roller at $C$, and no load acts directly over
  either. A bracket at $B$ applies both a vertical force and a couple, and no other couple acts. Shear
  force is positive when the forces to the left of a section add up to an upward one. Take downward loads,
  upward reactions, clockwise couples and sagging moments as positive.
figure:
  given_shear:
    points: {A: 0, B: a, C: a + b, D: a + b + c}
    values: [[V_1, V_2], [V_3, V_3], [V_4, V_4]]
convention: sagging is positive
solution:
  - find: w
    as: (V_1 - V_2)/a
    say: >
      Since $dV/dx = -w$, a straight slope means a uniform load, and a level stretch means none. Only $AB$ slopes.
    points: [Load from the slope of $V$, Uniform load on $AB$]
  - say: Cut out a thin slice at $B$, and draw its vertical forces in their positive senses.
    figure:
      free_body:
        of: a thin slice of the beam at B, with its vertical forces only
        height: 10
        items:
          - {shape: [[0, 0], [6, 0], [6, 10], [0, 10]]}
          - {push: down, at: [3, 10], label: $P_B$, length: 7}
          - {arrow: [[-2, 1], [-2, 9]]}
          - {label: $V_2$, at: [-3, 5], side: left}
          - {arrow: [[8, 9], [8, 1]]}
          - {label: $V_3$, at: [9, 5], side: right}
  - find: P_B
    equation: V_2 - P_B - V_3 = 0
    balance: F_y
    say: A downward force therefore makes $V$ step down by its own size.
    point: Force from the step at $B$
  - {find: P_D, as: V_4, say: 'At the free end, $V$ steps down to zero.', point: Force from the step at $D$}
  - {find: R_A, as: V_1, say: An upward force makes $V$ step up. At $A$ it starts from zero., point: Reaction from the step at $A$}
  - {find: R_C, as: V_4 - V_3, say: The step at $C$ runs from below the axis to above it., point: Whole step at $C$}
  - find: x_1
    as: a*V_1/(V_1 - V_2)
    say: The moment peaks where $V = 0$, at $x_1$ from $A$. By similar triangles,
    point: Peak where $V = 0$
  - find: M_1
    as: V_1*x_1/2
    say: Since $dM/dx = V$, the moment changes by the area under the diagram. It is zero at the pin, so one triangle gives
    point: Moment as the area under $V$
  - find: A_1
    as: (V_1 + V_2)*a/2
    say: >
      A couple leaves no mark on the shear diagram, so it must come from the moments. From $A$ to $B$ the moment
      changes by the net area under the diagram.
  - {find: A_2, as: V_3*b + V_4*c, say: From $B$ to $D$ the area is that of two rectangles., point: Areas with their signs}
  - find: M_0
    equation: A_1 + M_0 + A_2 = 0
    as: -A_1 - A_2
    say: The moment is zero at both ends, and steps up at $B$ by the couple $M_0$, taken as clockwise.
    point: Couple brings $M$ back to zero
  - check: R_C*(a + b) = w*a^2/2 + P_B*a + M_0 + P_D*(a + b + c)
    say: The loads and reactions that have been found must balance in moments about $A$.
  - figure: beam
    for: sketch
    say: Put these loads on the beam.
    needs: [w, P_B, P_D, M_0]
    point: Loads drawn in their senses
  - figure: {beam_diagrams: {with_beam: false}}
    for: sketch
    say: The moment is a parabola on $AB$, jumps at the couple, and is straight where $V$ is level.
    points: ['Moment: shape, and jump at $B$', Key values labelled]
ask:
  w: {about: the intensity of the distributed load, unit: kN/m, marks: 2}
  P_B: {about: the force applied at $B$, unit: kN, marks: 1}
  P_D: {about: the force applied at $D$, unit: kN, marks: 1, same_part: true}
  R_A: {about: the reaction at $A$, unit: kN, marks: 0.5}
  R_C: {about: the reaction at $C$, unit: kN, marks: 0.5, same_part: true}
  M_1: {about: the bending moment where the shear force is zero between $A$ and $B$, unit: kN*m, marks: 2, sense: [sagging, hogging]}
  M_0: {about: the couple at $B$, unit: kN*m, marks: 2, sense: [clockwise, anticlockwise]}
  sketch: {sketch: 'Draw the beam with its loads, and its bending moment diagram', marks: 3}
mistakes:
  - instead: {w: V_1/a, P_B: -V_3, R_C: V_4, M_1: V_1*a/2}
    why: Loads were read from the heights of the diagram, not from its slopes and steps.
    misses_point: true
  - {in: w, as: (V_1 + V_2)/a, why: The sign of the shear force at $B$ was dropped.}
  - {in: M_1, as: V_1*x_1, why: The half was left out of the triangle's area.}
  - {in: A_2, as: V_3*b, why: The area over the overhang was left out.}

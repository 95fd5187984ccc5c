format: 1
edition: 2
title: Which moment diagram, for a cantilever
kind: concept
level: 1
minutes: 1
tags: [diagrams, cantilever, pictures]
working: kN-m
hidden:
  loading: {one_of: [1, 2, 3, 4]}
  a: {value: 1 m}
  P: {value: (1 kN)*(loading <= 2)}
  x_P: {value: 'a*min(loading, 2)'}
  w: {value: (1 kN/m)*(loading == 3)}
  M_0: {value: (1 kN*m)*(loading == 4)}
structure:
  beam:
    points: &points {A: 0, B: a, C: 2*a}
    supports: &supports {A: fixed}
    loads: [{point: P, at: x_P}, {uniform: w, over: [A, C]}, {couple: M_0, at: C}]
  at_middle: {points: *points, supports: *supports, loads: [{point: 1 kN, at: B}]}
  at_tip: {points: *points, supports: *supports, loads: [{point: 1 kN, at: C}]}
  spread: {points: *points, supports: *supports, loads: [{uniform: 1 kN/m, over: [A, C]}]}
  turned: {points: *points, supports: *supports, loads: [{couple: 1 kN*m, at: C}]}
statement: >
  Which sketch is the bending moment diagram of this cantilever? A hogging moment, which stretches the
  top, is plotted downward.
figure: beam
solution:
  - say: >
      Cut the beam, and take moments of what lies between the cut and the free end. {% if w > 0 %}Both
      the load and its arm grow with distance from $C$, so the diagram is a parabola.{% elif M_0 > 0 %}A
      couple has the same moment about every point, so the diagram is constant.{% elif loading == 1 %}The
      moment is zero from $C$ to the load, and then grows in proportion to its arm.{% else %}The moment
      grows in proportion to the arm of the load, from zero at $C$.{% endif %}
options:
  - figure: {beam_sketch: {of: moment}}
  - figure: {beam_sketch: {beam: at_middle, of: moment}}
    when: loading != 1
    why: >
      That belongs to a force at $B$, which leaves $BC$ unbent. {% if loading == 3 %}A uniform load
      cannot be replaced by its resultant for this purpose.{% else %}A load at $C$ bends the whole
      length.{% endif %}
  - figure: {beam_sketch: {beam: at_tip, of: moment}}
    when: loading != 2
    why: >
      That belongs to a force at $C$. {% if loading == 1 %}Here nothing acts beyond $B$, so there is no
      moment there.{% elif loading == 3 %}Here the shear force changes along the beam, so the slope must
      too.{% else %}A couple has no arm to grow with distance.{% endif %}
  - figure: {beam_sketch: {beam: spread, of: moment}}
    when: loading != 3
    why: The diagram was drawn curved, like the bent beam. It curves only under a distributed load.
  - figure: {beam_sketch: {beam: turned, of: moment}}
    when: loading != 4
    why: >
      The moment at the wall was taken to hold all along. It is constant only where there is no shear
      force.

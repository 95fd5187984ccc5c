format: 1
edition: 2
title: Counting the redundants of a beam
kind: concept
level: 1
minutes: 1
tags: [hinge, statics]
given:
  n: {one_of: [3, 4, 5]}
  h: {one_of: [1, 2]}
hidden:
  fixed: {one_of: [0, 1]}
require: [h >= 1, D >= 0]
statement: >
  A stable beam is {% if fixed == 1 %}fixed{% else %}pinned{% endif %} at one end, and also rests on
  {{ n }} rollers. It has {{ h }} internal {% if h == 1 %}hinge{% else %}hinges{% endif %}. To what
  degree is it statically indeterminate?
solution:
  - {find: r, as: 3 + n, when: fixed == 1, say: 'A fixed end has three reactions, and each of the $n$ rollers has one.'}
  - {find: r, as: 2 + n, when: fixed == 0, say: 'A pin has two reactions, and each of the $n$ rollers has one.'}
  - find: D
    as: r - 3 - h
    say: >
      Equilibrium gives three equations, and each of the $h$ hinges gives one more, since the moment
      there is zero.
options:
  - '{{ D }}'
  - text: '{{ D + h }}'
    why: Only the three equations for the whole beam were counted. Each hinge adds another.
  - text: '{{ D + 2*h }}'
    why: Each hinge was counted as one more unknown. It removes one, the moment at that point.
  - text: '{{ r }}'
    why: That is the number of reactions. The degree is how many of them statics cannot find.
    when: h == 1 or D < h
  - text: '{{ D - h }}'
    when: D >= h
    why: >
      Each hinge was counted twice, once for each side. Given overall equilibrium, the second equation
      says nothing new.

format: 1
edition: 2
title: A load that is off the axis
kind: concept
level: 2
minutes: 2
tags: [eccentric, kern, pictures]
given:
  n: {one_of: [3, 4, 6, 10, 12]}
hidden:
  above: {one_of: [-1, 1]}
  P: {one_of: [-1, 1]}
  M: {value: -P*above*12/n}
require: [n > 0]
structure:
  section: {parts: [{rectangle: [6, 12]}]}
statement: >
  A short horizontal bar has a rectangular section of depth $h$. It is
  {% if P > 0 %}pulled{% else %}pushed{% endif %} along a line that is $h/{{ n }}$
  {% if above > 0 %}above{% else %}below{% endif %} its axis. Which sketch shows the normal stress over
  the depth?
solution:
  - find: r
    as: 6/n
    say: >
      The direct stress is $P/(b h)$, and the greatest bending stress $6 P e/(b h^2)$. With $e = h/n$,
      the second over the first is
  - say: >
      They add at the face nearer the load. At the far face, the bending stress {% if r < 1 %}is too
      small to reverse{% elif r == 1 %}just cancels{% else %}is large enough to reverse{% endif %} the
      direct stress.
options:
  - figure: {bending_sketch: {force: P, moment: M}}
  - figure: {bending_sketch: {force: P, moment: -M}}
    why: The moment was given the wrong sense. The face nearer the load has the larger stress.
  - figure: {bending_sketch: {force: P, moment: -P*above}}
    when: r >= 1
    why: >
      A load within the section was thought to stress all of it one way. That needs it to be less than
      $h/6$ from the axis.
  - figure: {bending_sketch: {force: P, moment: -4*P*above}}
    when: r <= 1
    why: >
      Any bending was thought to reverse the stress at the far face. That needs a load more than $h/6$
      from the axis.
  - figure: {bending_sketch: {force: P, moment: 0}}
    why: Only the direct stress was counted. A load off the axis also has a moment about it.
  - figure: {bending_sketch: {moment: M}}
    why: >
      Only the bending stress was counted. Those stresses add up to no force, so they cannot balance the
      load.

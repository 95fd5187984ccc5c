format: 1
title: Leaf springs
kind: theory
level: 1
minutes: 4
marks: 2
tags: [short-answer, leaf]
statement: Describe a semi-elliptic leaf spring with a sketch. Why are its leaves of different lengths?
solution:
  - say: It is a stack of thin plates clamped at the middle, held at the ends of the longest and loaded at the clamp. Each plate bends about its own neutral axis.
    marks: 1
    figure:
      drawing:
        alt: A stack of leaves, each shorter than the one above, loaded at the middle and at the ends.
        width: 70
        items:
          - {shape: [[-35, 0], [35, 0], [35, -1.5], [-35, -1.5]]}
          - {shape: [[-26, -1.5], [26, -1.5], [26, -3], [-26, -3]]}
          - {shape: [[-17.5, -3], [17.5, -3], [17.5, -4.5], [-17.5, -4.5]]}
          - {shape: [[-9, -4.5], [9, -4.5], [9, -6], [-9, -6]]}
          - {shape: [[-2, 1], [2, 1], [2, -7], [-2, -7]], style: white}
          - {arrow: [[0, -15], [0, -7]], label: $W$, side: below}
          - {arrow: [[-34, 8], [-34, 0]], label: $W/2$}
          - {arrow: [[34, 8], [34, 0]], label: $W/2$}
  - {say: 'The bending moment falls in a straight line to the ends. The number of leaves falls with it, so the greatest stress is nearly the same all along, and the least steel stores the most energy.', marks: 1}

format: 1
title: Effective length
kind: theory
level: 1
minutes: 6
marks: 4
tags: [short-answer, euler]
statement: Define the effective length of a column. Give it for the four usual end conditions, and sketch the buckled shape for each.
solution:
  - {say: 'It is the length of the pin-ended column, of the same section and material, that buckles under the same load. It is the distance between points of zero moment on the buckled shape.', marks: 1}
  - {say: 'It is $L$ with both ends pinned, $L/2$ with both fixed, about $L/\sqrt{2}$ with one fixed and one pinned, and $2 L$ with one fixed and one free.', marks: 2}
  - say: The shapes must leave each fixed end upright.
    marks: 1
    figure:
      drawing:
        alt: The buckled shapes of four columns, with their effective lengths.
        width: 100
        items:
          - {line: [[0, 0], [2, 4], [3.5, 8], [4.6, 12], [5, 16], [4.6, 20], [3.5, 24], [2, 28], [0, 32]], style: thick, smooth: true}
          - {at: [0, 0], support: pin}
          - {at: [0, 32], circle: 0.8, style: white}
          - {arrow: [[0, 40], [0, 33]]}
          - {at: [0, -6], label: $L$, side: below}
          - {line: [[30, 0], [30.2, 2], [30.7, 4], [32.5, 8], [34.3, 12], [34.8, 14], [35, 16], [34.8, 18], [34.3, 20], [32.5, 24], [30.7, 28], [30.2, 30], [30, 32]], style: thick, smooth: true}
          - {at: [30, 0], support: fixed}
          - {ground: [[36, 32], [24, 32]]}
          - {arrow: [[30, 40], [30, 34]]}
          - {at: [30, -6], label: $L/2$, side: below}
          - {line: [[60, 0], [60.1, 2], [60.5, 4], [61.9, 8], [63.5, 12], [64.7, 16], [65, 19], [64.2, 24], [62.4, 28], [60, 32]], style: thick, smooth: true}
          - {at: [60, 0], support: fixed}
          - {at: [60, 32], circle: 0.8, style: white}
          - {arrow: [[60, 40], [60, 33]]}
          - {at: [60, -6], label: '$L/\sqrt{2}$', side: below}
          - {line: [[90, 0], [90.1, 4], [90.6, 8], [91.3, 12], [92.3, 16], [93.6, 20], [94.9, 24], [96.4, 28], [98, 32]], style: thick, smooth: true}
          - {at: [90, 0], support: fixed}
          - {arrow: [[98, 40], [98, 32.4]]}
          - {at: [90, -6], label: $2 L$, side: below}

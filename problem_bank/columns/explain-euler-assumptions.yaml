format: 1
title: Assumptions of Euler's theory
kind: theory
level: 1
minutes: 4
marks: 2
tags: [short-answer, euler]
statement: State four assumptions of Euler's theory of columns.
solution:
  - {say: 'The column is perfectly straight, and of constant section.', marks: 0.5}
  - {say: 'The load acts exactly along its axis, and its own weight is ignored.', marks: 0.5}
  - {say: "The material is homogeneous, and obeys Hooke's law up to the buckling load.", marks: 0.5}
  - {say: 'It is so slender that it fails by buckling alone, with small deflections, and its shortening is ignored.', marks: 0.5}

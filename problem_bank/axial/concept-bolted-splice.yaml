format: 1
edition: 2
title: Shear in the bolts of a splice
kind: concept
level: 2
minutes: 2
tags: [shear]
given:
  n: {one_of: [2, 3]}
  c: {one_of: [1, 2]}
require: [n == 2 or n == 3, c == 1 or c == 2]
statement: >
  Two plates are joined end to end by {{ c }} cover {% if c == 1 %}plate{% else %}plates{% endif %} and
  {{ 2*n }} equal bolts, as shown edge on. Friction is negligible, and the bolts share the load $P$
  evenly. What is the shear force on each sheared section of a bolt?
figure:
  drawing:
    alt: Two plates end to end, bolted to a cover on one or both faces, and pulled apart. Half the bolts pass through each.
    width: 42
    items:
      - {shape: [[-21, -1], [-0.6, -1], [-0.6, 1], [-21, 1]]}
      - {shape: [[21, -1], [0.6, -1], [0.6, 1], [21, 1]]}
      - {shape: [[-16, 1], [16, 1], [16, 2.6], [-16, 2.6]], style: white}
      - {shape: [[-16, -1], [16, -1], [16, -2.6], [-16, -2.6]], style: white, when: c == 2}
      - {line: [[-13, -4], [-13, 4]], style: thick}
      - {line: [[-8.5, -4], [-8.5, 4]], style: thick, when: n == 3}
      - {line: [[-4, -4], [-4, 4]], style: thick}
      - {line: [[4, -4], [4, 4]], style: thick}
      - {line: [[8.5, -4], [8.5, 4]], style: thick, when: n == 3}
      - {line: [[13, -4], [13, 4]], style: thick}
      - {pull: left, at: [-21, 0], label: $P$, length: 7}
      - {pull: right, at: [21, 0], label: $P$, length: 7}
solution:
  - find: N
    as: n*c
    say: >
      Take one plate alone. All of $P$ leaves it through its own $n$ bolts, and each is sheared once for
      each of the $c$ covers. The number of sections that share $P$ is
options:
  - text: $P/{{ n }}$
    right: N == n
    why: >
      Each bolt was taken to be in single shear. With a cover on each face, it is sheared on two
      sections.
  - text: $P/{{ 2*n }}$
    right: N == 2*n
    why: The load was shared among all the bolts. Those in each plate carry the whole of it.
  - text: $P/{{ 4*n }}$
    why: >
      The load was shared among all the bolts, in double shear. Those in each plate carry the whole of
      it{% if c == 1 %}, and one cover shears each only once{% endif %}.
  - text: '{% if n == 2 %}$P${% else %}$2P/{{ n }}${% endif %}'
    why: >
      The two pulls were added, to make $2P$ on one group of bolts. They balance each other, and each
      group passes on $P$.
  - text: $P/{{ c }}$
    when: n == 3 and c == 2
    why: Each bolt was given the whole load, as if they were links of a chain. They share it side by side.

format: 1
edition: 2
title: A shaft fixed at both ends
kind: concept
level: 2
minutes: 2
tags: [indeterminate]
given:
  a: {one_of: [0.1, 0.2, 0.25, 0.3, 0.4, 0.6, 0.7, 0.75, 0.8, 0.9]}
require: [0 < a < 1]
statement: >
  A uniform elastic shaft $AB$ of length $L$ is fixed at both ends. A torque $T$ is applied at
  ${{ a }}\,L$ from $A$. How large is the reaction at $A$?
symbols: {share: T_A/T}
solution:
  - find: share
    as: 1 - a
    say: >
      Both parts twist through the same angle at the load. With the load at $a L$, that gives
      $T_A a = T_B (1 - a)$. Since $T_A + T_B = T$,
options:
  - text: ${{ share }}\,T$
  - text: ${{ a }}\,T$
    why: The longer part was given the greater share. The shorter part is stiffer, and takes more.
  - text: $0.5\,T$
    why: >
      The torque was split evenly. Equilibrium allows that, but the two parts would then twist by
      different angles.
  - text: $T$
    why: >
      The shaft was treated as if fixed at $A$ alone. The loaded section turns, which twists the part
      towards $B$ too.
  - text: Zero
    why: >
      The wall at $B$ was given the whole torque. The loaded section turns, which twists the part
      towards $A$ too.

format: 1
edition: 2
title: The two shafts of a gearbox
kind: concept
level: 2
minutes: 2
tags: [power, design]
given:
  n: {one_of: [3, 4, 5, 6, 10]}
hidden:
  slower: {one_of: [0, 1]}
require: [n > 1]
statement: >
  A gearbox with no losses {% if slower == 1 %}divides{% else %}multiplies{% endif %} the speed of a
  motor by {{ n }}. Its input shaft is solid, with diameter $d$. What diameter gives a solid output
  shaft the same greatest shear stress?
solution:
  - say: >
      The power $T \omega$ is the same in both, so the slower shaft has more torque. The stress
      $16 T/(\pi d^3)$ is the same if the diameter goes as the cube root of the torque. With speeds in the
      ratio $n$, the output diameter over the input diameter is
  - {find: r, as: cbrt(n), when: slower == 1, say: ''}
  - {find: r, as: 1/cbrt(n), when: slower == 0, say: ''}
options:
  - text: ${{ n }}^{1/3}\,d$
    right: r == cbrt(n)
    why: &faster The faster shaft was thought to work harder. At the same power it carries less torque.
  - text: ${{ n }}^{-1/3}\,d$
    right: r == 1/cbrt(n)
    why: *faster
  - text: ${{ n }}^{1/4}\,d$
    why: >
      The torque was matched to $J$, which gives equal rates of twist. Stress depends on
      $J/r${% if slower == 0 %}, and the faster shaft carries less torque{% endif %}.
  - text: ${{ n }}^{-1/4}\,d$
    why: >
      The torque was matched to $J$, which gives equal rates of twist. Stress depends on
      $J/r${% if slower == 1 %}, and the slower shaft carries more torque{% endif %}.
  - text: ${{ n }}^{1/2}\,d$
    when: slower == 1
    why: &area The torque was matched to the area, as a direct load is. Stress in torsion depends on $J/r$.
  - text: ${{ n }}^{-1/2}\,d$
    when: slower == 0
    why: *area
  - text: $d$
    why: >
      Equal power was taken to mean equal stress. The stress comes from the torque, which changes with
      the speed.

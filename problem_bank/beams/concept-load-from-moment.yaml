format: 1
edition: 2
title: The load, from the moment
kind: concept
level: 2
minutes: 1
tags: [diagrams]
hidden:
  n: {one_of: [0, 1, 2, 3]}
  shear_degree: {value: n - 1}
statement: >
  Along part of a beam, the bending moment is
  {% if n == 0 %}$M = M_0${% elif n == 1 %}$M = M_0 (1 - x/L)${% elif n == 2 %}$M = M_0 (1 - x^2/L^2)${% else %}$M = M_0 (1 - x^3/L^3)${% endif %},
  where {% if n == 0 %}$M_0$ is a positive constant{% else %}$x$ is the distance along it, and $M_0$ and
  $L$ are positive constants{% endif %}. What are the shear force and the distributed load along that
  part?
solution:
  - say: >
      The shear force is the slope of the moment, and the load is the slope of the shear, apart from
      sign. Each step lowers the power of $x$ by one, and the slope of a constant is zero.
options:
  - text: No shear force, and no load
    right: shear_degree < 0
    why: The moment was thought able to change with no shear. The shear is its rate of change.
  - text: A constant shear force that is not zero, and no load
    right: shear_degree == 0
    why: >
      That goes with a moment that is a sloping straight line. {% if n == 0 %}A moment needs no shear to
      keep it up, only to change it.{% else %}With no load, the moment cannot curve.{% endif %}
  - text: A shear force that varies linearly, and a uniform load
    right: shear_degree == 1
    why: >
      That goes with a moment in $x^2$. {% if n == 0 %}A constant moment was thought to need a constant
      load, but any load makes the moment curve.{% elif n == 1 %}The shear was given the shape of the
      moment, but it is its slope.{% else %}Not every curved moment diagram is a parabola.{% endif %}
  - text: A parabolic shear force, and a load that varies linearly
    right: shear_degree == 2
    why: >
      That goes with a moment in $x^3$. {% if n == 2 %}The shear was given the shape of the moment, but
      it is its slope.{% else %}The powers of $x$ were raised on the way from moment to load. Each
      derivative lowers them.{% endif %}

format: 1
edition: 2
title: The stresses at a point in a cantilever
kind: concept
level: 2
minutes: 2
tags: [shear, pictures]
hidden:
  P: {one_of: [-1, 1]}
  y: {one_of: [-1, -0.5, 0, 0.5, 1]}
  sigma: {value: P*y}
  tau: {value: -P*(1 - y^2)}
statement: >
  A cantilever of rectangular section carries {% if P > 0 %}a downward{% else %}an upward{% endif %}
  load at its free end. The point $K$ is {% if y == 1 %}at its top edge{% elif y == -1 %}at its bottom
  edge{% elif y == 0 %}at mid-depth{% else %}halfway between mid-depth and the
  {% if y > 0 %}top{% else %}bottom{% endif %} edge{% endif %}. Which element shows the stresses at $K$,
  as seen in the figure?
figure:
  drawing:
    alt: A cantilever fixed at its left end, with a vertical load at its right end and the point K halfway along.
    items:
      - {shape: [[0, -6], [60, -6], [60, 6], [0, 6]]}
      - {ground: [[0, 9], [0, -9]]}
      - {circle: 0.7, at: [28, 6*y], style: white}
      - {at: [29, 6*y], label: $K$, side: right, when: abs(y) < 1}
      - {at: [28, 7], label: $K$, side: above, when: y == 1}
      - {at: [28, -7], label: $K$, side: below, when: y == -1}
      - {push: down, at: [60, 6], label: $P$, length: 7, when: P > 0}
      - {pull: up, at: [60, 6], label: $P$, length: 7, when: P < 0}
solution:
  - say: >
      The load stretches the {% if P > 0 %}upper{% else %}lower{% endif %} half and compresses the
      other. The bending stress is zero at mid-depth, and the shear stress is zero at the top and bottom
      edges. At every other depth, both act.
options:
  - figure: {element_sketch: {sigma_x: 1}}
    right: sigma > 0 and tau == 0
    why: &direct >
      {% if tau == 0 %}The wrong edge was put in tension. Tension is on the outside of the curve.
      {% elif sigma == 0 %}The moment was thought to stress every point. On the neutral axis there is only shear.
      {% else %}The shear stress was left out. It is zero only at the top and bottom edges.{% endif %}
  - figure: {element_sketch: {sigma_x: -1}}
    right: sigma < 0 and tau == 0
    why: *direct
  - figure: {element_sketch: {tau_xy: -P}}
    right: sigma == 0
    why: >
      The load was thought only to shear the section. It also has a moment there, whose stress is zero
      only at mid-depth.
  - figure: {element_sketch: {sigma_x: 1, tau_xy: -P}}
    right: sigma > 0 and tau != 0
    why: &both >
      {% if tau == 0 %}The shear was spread over the whole depth. A free edge can carry none.
      {% elif sigma == 0 %}The moment was thought to stress every point. This one is on the neutral axis.
      {% else %}The wrong half was put in tension. Tension is on the outside of the curve.{% endif %}
  - figure: {element_sketch: {sigma_x: -1, tau_xy: -P}}
    right: sigma < 0 and tau != 0
    why: *both

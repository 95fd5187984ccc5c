format: 1
edition: 2
title: Bar bent past yield and released
level: 3
minutes: 20
tags: [yield, residual, curvature]
materials: {metal: [mild-steel, steel]}
given:
  b: {about: width, from: 30 mm, to: 80 mm, step: 5 mm, us: {from: 1.25 in, to: 3 in, step: 0.25 in}}
  h: {about: depth, from: 0.6*b, to: 1.6*b, step: 2 mm, us: {step: 0.125 in}}
  M: {about: bending moment, from: 1.28*first_yield, to: 1.4*first_yield, unit: kN*m, digits: 3, us: {unit: kip*in}}
  sigma_Y: {about: yield stress, value: metal.yield_stress}
  E: {about: Young's modulus, value: metal.E}
hidden:
  first_yield: {value: sigma_Y*b*h^2/6}
us_working: kip-in
require: [b > 0, h > 0, sigma_Y > 0, E > 0, 2*sigma_Y*b*h^2 < 12*M < 3*sigma_Y*b*h^2]
always: [b, h]
statement: >
  A straight {{ metal }} bar, {{ b }} wide and {{ h }} deep, is to be given a camber in a press.
  {% if needs.M %}The press applies a uniform sagging moment of {{ M }}, and then releases it.{% endif %}
  The steel is elastic and then perfectly plastic, with a yield stress of {{ sigma_Y }} in tension and in
  compression{% if needs.E %}, and $E$ = {{ E }}{% endif %}. {% if asks.sigma_top or asks.sigma_core %}Take tension as positive.{% endif %}
figure:
  drawing:
    alt: A length of bar with a sagging couple at each end, and its rectangular section.
    width: 84
    items:
      - {shape: [[0, -6], [46, -6], [46, 6], [0, 6]]}
      - {couple: clockwise, at: [1, 0], side: left, length: 7, label: $M$}
      - {couple: anticlockwise, at: [45, 0], side: right, length: 7, label: $M$}
      - {shape: [[76 - 6*b/h, -6], [76 + 6*b/h, -6], [76 + 6*b/h, 6], [76 - 6*b/h, 6]]}
      - {dimension: [[76 - 6*b/h, 6], [76 + 6*b/h, 6]], label: '{{ b }}', offset: 4}
      - {dimension: [[76 + 6*b/h, -6], [76 + 6*b/h, 6]], label: '{{ h }}', offset: -4}
convention: tension is positive, and $y$ is measured up from the neutral axis
solution:
  - {find: I, by: sections.rectangle_second_moment, say: The second moment of the section is}
  - {find: M_Y, as: sigma_Y*I/(h/2), say: The elastic formula holds until the top and bottom faces yield., points: [Faces at the yield stress, Yield moment]}
  - say: >
      $M$ lies between $M_Y$ and the fully plastic moment, $1.5 M_Y$. So the outer layers have yielded,
      and carry $\sigma_Y$ throughout, while a core of depth $2 y_Y$ is still elastic.
    needs: M_Y
    for: y_Y
    point: Stress distribution past yield
    figure:
      drawing:
        alt: The section, with yielded layers at its top and bottom, beside a stress that is linear in the core and constant in the layers.
        height: 24
        items:
          - {shape: [[-36, -12], [-22, -12], [-22, 12], [-36, 12]]}
          - {shape: [[-36, -24*y_Y/h], [-22, -24*y_Y/h], [-22, 24*y_Y/h], [-36, 24*y_Y/h]], style: white}
          - {at: [-29, 0], label: core, side: 'on'}
          - {dimension: [[-36, -24*y_Y/h], [-36, 24*y_Y/h]], label: $2 y_Y$, offset: 4}
          - {shape: [[5, 12], [-5, 12], [-5, 24*y_Y/h], [15, -24*y_Y/h], [15, -12], [5, -12]]}
          - {at: [-5, 12], label: $-\sigma_Y$, side: left}
          - {at: [15, -12], label: $\sigma_Y$, side: right}
  - say: >
      The core carries its own yield moment, $\sigma_Y b (2 y_Y)^2/6$. Each layer carries a force
      $\sigma_Y b (h/2 - y_Y)$, and these two make a couple with the arm $h/2 + y_Y$.
    for: y_Y
    point: Moments of core and layers added
    show: ['M = \frac{2}{3} \sigma_Y b y_Y^2 + \sigma_Y b \left(\frac{h}{2} - y_Y\right) \left(\frac{h}{2} + y_Y\right)']
  - {find: y_Y, by: yielding.core_moment, say: Collect the terms., points: [Equation for the core's depth, Half-depth of the core]}
  - {find: R, as: E*y_Y/sigma_Y, say: 'Sections stay plane. At the edge of the core the strain $y_Y/R$ is just $\sigma_Y/E$.', points: [Yield strain at the core's edge, Radius under load]}
  - say: >
      Releasing the bar is the same as adding an equal hogging moment. The whole section responds to
      that elastically, so add the stress $M y/I$ to the stress under load.
    for: [sigma_top, sigma_core]
    point: Elastic unloading superposed
    figure:
      drawing:
        alt: The stress under load, cut off at the yield stress, plus a linear stress from unloading, equals a zigzag of residual stress.
        width: 104
        height: 30
        items:
          - {shape: [[0, 14], [-10, 14], [-10, 28*y_Y/h], [10, -28*y_Y/h], [10, -14], [0, -14]]}
          - {at: [-10, 14], label: $-\sigma_Y$, side: left}
          - {at: [10, -14], label: $\sigma_Y$, side: right}
          - {dimension: [[0, 0], [0, 28*y_Y/h]], label: $y_Y$, offset: -4}
          - {at: [0, -15], label: under load, side: below}
          - {at: [21, 0], label: $+$, side: 'on'}
          - {shape: [[42, 14], [42 + 5*M*h/(I*sigma_Y), 14], [42 - 5*M*h/(I*sigma_Y), -14], [42, -14]]}
          - {at: [42 + 5*M*h/(I*sigma_Y), 14], label: $M h/(2 I)$}
          - {at: [42, -15], label: unloading, side: below}
          - {at: [63, 0], label: $=$, side: 'on'}
          - shape: [[84, 14], [84 + 10*sigma_top/sigma_Y, 14], [84 + 10*sigma_core/sigma_Y, 28*y_Y/h], [84 - 10*sigma_core/sigma_Y, -28*y_Y/h], [84 - 10*sigma_top/sigma_Y, -14], [84, -14]]
          - {at: [84 + 10*sigma_top/sigma_Y, 14], label: $\sigma_t$, side: right}
          - {at: [84 + 10*sigma_core/sigma_Y, 28*y_Y/h], label: $\sigma_c$, side: left}
          - {at: [84, -15], label: residual, side: below}
  - {find: sigma_top, as: -sigma_Y + M*(h/2)/I, say: 'At the top face,', point: Residual stress at the face}
  - {find: sigma_core, as: -sigma_Y + M*y_Y/I, say: 'At the top of the core,', point: Residual stress at the core}
  - {check: sigma_top < sigma_Y, say: 'The face does not yield in reverse, so unloading is indeed elastic.'}
symbols: {sigma_top: \sigma_t, sigma_core: \sigma_c}
ask:
  M_Y: {about: the moment at which the bar first yields, unit: kN*m, us: kip*in, marks: 2}
  y_Y: {about: the distance from the neutral axis to the edge of the elastic core under load, unit: mm, marks: 3}
  R: {about: the radius of curvature under load, unit: m, marks: 2}
  sigma_top: {about: the residual stress at the top face, unit: MPa, marks: 2, sense: [tensile, compressive]}
  sigma_core: {about: the residual stress at the upper edge of what was the elastic core, unit: MPa, marks: 1, sense: [tensile, compressive], same_part: true}
mistakes:
  - {in: y_Y, as: sigma_Y*I/M, why: The elastic stress distribution was used after the bar had yielded., misses_point: true}
  - {in: R, as: E*I/M, why: The elastic formula for curvature was used after the bar had yielded.}
  - {in: sigma_top, as: sigma_Y - M*(h/2)/I, why: The top face was taken to be in tension under load.}

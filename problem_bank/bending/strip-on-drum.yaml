format: 1
edition: 2
title: Band-saw blade around its wheel
level: 1
minutes: 9
tags: [curvature]
materials: {metal: spring-steel}
given:
  t: {about: thickness, from: 0.5 mm, to: 1.1 mm, step: 0.05 mm, us: {one_of: [0.02 in, 0.022 in, 0.025 in, 0.028 in, 0.032 in, 0.035 in, 0.042 in]}}
  b: {about: width, from: 16*t, to: 34*t, step: 1 mm, us: {step: 0.125 in}}
  D: {about: diameter of the wheel, from: 650*t, to: 1100*t, step: 10 mm, us: {step: 1 in}}
  E: {about: Young's modulus, value: metal.E}
  sigma_a: {about: allowable stress, from: 340 MPa, to: 450 MPa, step: 10 MPa, us: {from: 50 ksi, to: 65 ksi, step: 1 ksi}}
require: ['min(t, b, D) > 0', 0 < sigma_a < E]
always: [t]
statement: >
  The blade of a band saw is a steel strip {{ t }} thick{% if needs.b %} and {{ b }} wide{% endif %}, which is straight when it is free.
  It is bent around a wheel{% if needs.D %} of diameter {{ D }}{% endif %}. Ignore the teeth and the tension in the blade.
  {% if needs.E %}Take $E$ = {{ E }}.{% endif %}
  {% if needs.sigma_a %}For a long life, the bending stress must not exceed {{ sigma_a }}.{% endif %}
figure:
  drawing:
    alt: A thin blade wrapped around half of a wheel.
    height: 30
    items:
      - {circle: 14, at: [0, 0]}
      - {circle: 14.9, at: [0, 0], angles: [90, 270]}
      - {line: [[0, 14.9], [24, 14.9], [24, 14], [0, 14]]}
      - {line: [[0, -14.9], [24, -14.9], [24, -14], [0, -14]]}
      - {dimension: [[-14, 0], [14, 0]], offset: 0, label: '{{ D }}', when: needs.D}
      - {dimension: [[24, 14], [24, 14.9]], offset: -3, label: '{{ t }}'}
solution:
  - say: >
      The wheel sets the curvature. The middle layer of the strip keeps its length, at a radius $R$,
      and a layer $y$ outside it is longer in the ratio $(R + y)/R$. So its strain is $y/R$.
    for: [epsilon, D_min]
    point: Strain from the curvature
    figure:
      drawing:
        alt: A short arc of the strip, with its middle layer at radius R and its outer face half the thickness beyond.
        height: 26
        items:
          - {circle: 20, at: [0, 0], angles: [55, 125]}
          - {circle: 24, at: [0, 0], angles: [55, 125], style: dashed}
          - {circle: 28, at: [0, 0], angles: [55, 125]}
          - {line: [[11.47, 16.38], [16.06, 22.94]]}
          - {line: [[-11.47, 16.38], [-16.06, 22.94]]}
          - {arrow: [[0, 2], [0, 24]], style: thin}
          - {at: [0, 11], label: $R$, side: right}
          - {at: [16.5, 23.5], label: 'outer face, $y = t/2$', side: right}
          - {at: [-14.5, 19], label: middle layer, side: left}
  - {find: R, as: (D + t)/2, say: 'The middle layer lies $t/2$ outside the wheel, though for so thin a strip $R = D/2$ is close enough.', point: Radius of curvature}
  - {find: epsilon, as: (t/2)/R, say: The strain is greatest at the faces., point: Strain at half the thickness}
  - {find: sigma, as: E*epsilon, say: The steel stays elastic., point: Stress by Hooke's law}
  - {find: I, by: sections.rectangle_second_moment, with: {h: t}, say: The strip bends about its weak axis., point: Second moment about the weak axis}
  - {find: M, as: E*I/R, say: The bending equation $M/I = E/R$ gives, point: Moment from the curvature}
  - {check: 6*M/(b*t^2) = sigma, say: The moment over the section modulus must give the same stress.}
  - {find: R_min, as: E*(t/2)/sigma_a, say: The stress $E y/R$ at the faces reaches its limit at the radius, point: Radius at the allowable stress}
  - {find: D_min, as: 2*R_min - t, say: The wheel lies inside the strip., point: Least diameter}
  - so: a smaller wheel needs a thinner blade. The width of the blade makes no difference to the stress.
    needs: D_min
ask:
  epsilon: {about: the greatest strain in the blade, unit: '', marks: 3}
  sigma: {about: the greatest bending stress, unit: MPa, marks: 1, same_part: true}
  M: {about: the bending moment in the blade where it lies on the wheel, unit: N*m, us: lbf*in, marks: 2}
  D_min: {about: the diameter of the smallest wheel on which this blade may run, unit: mm, marks: 2}
mistakes:
  - {instead: {R: D + t, D_min: R_min - t}, why: The diameter of the wheel was used as the radius of curvature., misses_point: true}
  - {instead: {epsilon: t/R, R_min: E*t/sigma_a}, why: The whole thickness was used as the distance from the neutral axis.}
  - {in: I, as: t*b^3/12, why: The second moment was taken about the strong axis.}

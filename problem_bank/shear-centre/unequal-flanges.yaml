format: 1
title: Shear centre of an I-section on its side
level: 2
minutes: 10
given:
  b_1: {about: height of the left flange, from: 80 mm, to: 180 mm, step: 10 mm, us: {step: 0.25 in}}
  t_1: {about: thickness of the left flange, from: 6 mm, to: 12 mm, step: 2 mm}
  b_2: {about: height of the right flange, from: 1.2*b_1, to: 1.6*b_1, step: 10 mm, us: {step: 0.25 in}}
  t_2: {about: thickness of the right flange, from: t_1, to: t_1 + 4 mm, step: 2 mm}
  h: {about: distance between the flanges, from: 1.1*b_2, to: 1.6*b_2, step: 10 mm}
require: ['min(b_1, t_1, b_2, t_2, h) > 0']
sensible: [b_1 >= 8*t_1, b_2 >= 8*t_2]
structure:
  walls:
    - {line: [[0, b_1/2], [0, -b_1/2]], thickness: t_1, length: b_1, offset: -4, noted: right}
    - {line: [[0, 0], [h, 0]], thickness: t_1/2, length: h, offset: -21, idle: true}
    - {line: [[h, b_2/2], [h, -b_2/2]], thickness: t_2, length: b_2, offset: 5, noted: left}
statement: >
  An I-section lies on its side. Its left flange is {{ b_1 }} high and {{ t_1 }} thick, its right flange is {{ b_2 }} high and
  {{ t_2 }} thick, and their centre lines are {{ h }} apart. A thin web joins their middles. The shear force is vertical;
  assume that the flanges carry all of it.
figure: open_section
solution:
  - {find: I_1, by: sections.rectangle_second_moment, with: {b: t_1, h: b_1}, say: 'The flanges bend together, so they share the force in proportion to their second moments. On the left,'}
  - {find: I_2, by: sections.rectangle_second_moment, with: {b: t_2, h: b_2}, say: 'On the right,'}
  - {find: e_1, as: I_2*h/(I_1 + I_2), say: 'Take moments about the left flange: the load must match the force $V I_2/(I_1 + I_2)$ in the right one.'}
  - {find: e_2, as: I_1*h/(I_1 + I_2), say: Take moments about the right flange in the same way.}
  - {figure: {shear_flow: {centre: e_1, note: e_1}}, for: e_1}
ask:
  e_1: {about: the distance of the shear centre from the centre line of the left flange, unit: mm, marks: 5}
  e_2: {about: the distance of the shear centre from the centre line of the right flange, unit: mm, marks: 1}
mistakes:
  - {in: e_1, as: b_2*t_2*h/(b_1*t_1 + b_2*t_2), why: The centroid was found instead of the shear centre.}
  - {in: [e_1, e_2], use: {I_1: I_2, I_2: I_1}, why: The shear centre was put nearer the smaller flange.}

format: 1
title: Shear centre of an I-section with an offset web
level: 3
minutes: 16
tags: [sections]
given:
  b_1: {about: reach to the left, from: 25 mm, to: 110 mm, step: 5 mm}
  b_2: {about: reach to the right, from: 25 mm, to: 110 mm, step: 5 mm}
  h: {about: distance between the flanges, from: 140 mm, to: 260 mm, step: 10 mm}
  t_f: {about: flange thickness, from: 6 mm, to: 12 mm, step: 1 mm}
  t_w: {about: web thickness, from: 5 mm, to: 8 mm, step: 1 mm}
require: [b_1 >= 0, b_2 >= 0, 0 < t_w < b_1 + b_2, 0 < t_f < h]
sensible: ['max(b_1, b_2) >= 1.5*min(b_1, b_2)', 'min(b_1, b_2) >= 0.17*h']
structure:
  section:
    parts:
      - {name: bottom flange, rectangle: [b_1 + b_2, t_f]}
      - {name: web, rectangle: [t_w, h - t_f]}
      - {name: top flange, rectangle: [b_1 + b_2, t_f]}
  walls:
    - {line: [[-b_1, h/2], [0, h/2]], thickness: t_f, length: b_1, offset: 5}
    - {line: [[0, h/2], [0, -h/2]], thickness: t_w, length: h, offset: -31, noted: right}
    - {line: [[b_2, h/2], [0, h/2]], thickness: t_f, noted: below}
    - {line: [[0, -h/2], [-b_1, -h/2]], thickness: t_f}
    - {line: [[0, -h/2], [b_2, -h/2]], thickness: t_f, length: b_2, offset: -8}
statement: >
  An I-section has a vertical web {{ t_w }} thick and two like flanges {{ t_f }} thick, whose centre lines are {{ h }} apart.
  Each flange reaches {{ b_1 }} to the left of the centre line of the web and {{ b_2 }} to the right. It carries a
  vertical shear force. Use the exact second moment, but treat the flanges as thin for their shear flow.
figure: open_section
solution:
  - {do: sections.centroid}
  - {do: sections.second_moment}
  - {find: f_1, by: shear_centre.flange_share, with: {b: b_1}}
  - {find: f_2, by: shear_centre.flange_share, with: {b: b_2}, say: 'The reach to the right carries a force $f_2 V$ in the opposite direction, where'}
  - {find: e, as: (f_1 - f_2)*h, say: The net flange forces form a couple. The load matches it on the side of the shorter reach.}
  - {figure: {shear_flow: {centre: e, note: e}}, for: e}
ask:
  I: {about: the second moment of area about the axis of symmetry, unit: cm^4, marks: 4}
  e: {about: 'the position of the shear centre from the centre line of the web, positive to the right', unit: mm, marks: 6}
mistakes:
  - {in: e, as: (f_1 + f_2)*h, why: The forces in the two reaches were added.}
  - {in: e, as: (f_2 - f_1)*h, why: The shear centre was put on the side of the longer reach.}

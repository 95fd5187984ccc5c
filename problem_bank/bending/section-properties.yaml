format: 1
edition: 2
title: Properties of an extruded section
level: 1
minutes: 16
tags: [sections, any-structure]
given:
  b: {about: width, from: 80 mm, to: 140 mm, step: 10 mm, us: {from: 3 in, to: 6 in, step: 0.5 in}}
  h: {about: depth, from: 0.75*b, to: 1.3*b, step: 5 mm, us: {step: 0.25 in}}
  t: {about: thinner wall, one_of: [6 mm, 8 mm, 10 mm, 12 mm], us: {one_of: [0.25 in, 0.375 in, 0.5 in]}}
  c: {about: thicker wall, from: 2*t, to: 3.5*t, step: 2 mm, us: {step: 0.125 in}}
sensible: [c + t <= 0.4*h]
story: The cross-beam of a cutting machine is extruded from aluminium alloy.
section:
  one_of:
    - channel: {width: b, depth: h, flange: t, web: c, open: up}
    - channel: {width: b, depth: h, flange: t, web: c, open: down}
    - parts:
        - {name: outline, rectangle: [b, h]}
        - {name: left cell, rectangle: [b/2 - 1.5*t, h - c - t], x: -b/4 + t/4, y: t, hole: true}
        - {name: right cell, rectangle: [b/2 - 1.5*t, h - c - t], x: b/4 - t/4, y: t, hole: true}
    - parts:
        - {name: box, rectangle: [b, h]}
        - {name: hollow, rectangle: [b - 2*t, h - 2*t], y: t, hole: true}
        - {name: flange, rectangle: [1.5*b, c], y: h}
    - parts:
        - {name: outline, rectangle: [b, h]}
        - {name: left slot, rectangle: [b/2 - t, h - c - t], x: -b/4 - t/2, y: c, hole: true}
        - {name: right slot, rectangle: [b/2 - t, h - c - t], x: b/4 + t/2, y: c, hole: true}
parts: [y_bar, I, S, I_y]
marks: {y_bar: 3, I: 3, S: 1, I_y: 2}
solution:
  - so: >
      the beam is stiffer in bending about its {% if I > I_y %}horizontal{% else %}vertical{% endif %} axis.
    when: abs(I/I_y - 1) > 0.02
    needs: [I, I_y]
mistakes:
  - {slip: mid_depth, why: The centroid was taken at mid-depth., misses_point: true}

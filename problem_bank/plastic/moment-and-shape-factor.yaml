format: 1
edition: 2
title: Plastic moment and shape factor
level: 2
minutes: 24
tags: [yield, sections, any-structure]
materials: {metal: [mild-steel, steel]}
given:
  h: {about: depth, from: 160 mm, to: 300 mm, step: 10 mm, us: {from: 6 in, to: 12 in, step: 0.5 in}}
  b: {about: width, from: 0.55*h, to: 0.85*h, step: 10 mm, us: {step: 0.5 in}}
  t_w: {about: thinner plates, from: 0.06*h, to: 0.09*h, step: 2 mm, us: {step: 0.125 in}}
  t_f: {about: thicker plates, from: 1.1*t_w, to: 1.6*t_w, step: 2 mm, us: {step: 0.125 in}}
symbols: {t_w: t_1, t_f: t_2}      # in the channel, the flanges are the thinner plates
sensible: [abs(y_p - y_bar) > 0.03*h]
story: A beam over a doorway is welded from plates. It bends about its horizontal axis.
section:
  material: metal
  one_of:
    - tee: {width: b, depth: h, flange: t_f, web: t_w}
    - tee: {width: b, depth: h, flange: t_f, web: t_w, inverted: true}
    - I: {width: b/2, depth: h, flange: t_f, web: t_w, bottom: [b, t_f]}
    - channel: {width: b, depth: h, flange: t_w, web: t_f, open: down}
parts: [M_y, y_p, M_p, shape_factor]
marks: {M_y: 5, y_p: 2, M_p: 3, shape_factor: 1}
mistakes:
  - {instead: {y_p: y_bar, Z_p: S}, why: The elastic axis and modulus were kept after the section had yielded., misses_point: true}

format: 1
edition: 2
title: Screws in a timber box beam
level: 2
minutes: 18
tags: [shear, fasteners, any-structure]
given:
  b: {about: width of a flange, from: 120 mm, to: 200 mm, step: 10 mm, us: {from: 5 in, to: 8 in, step: 0.5 in}}
  h: {about: depth of a web, from: 1.3*b, to: 1.9*b, step: 10 mm, us: {step: 0.5 in}}
  c: {about: thickness of a flange, one_of: [35 mm, 40 mm, 45 mm], us: {one_of: [1.5 in, 1.75 in]}}
  t: {about: thickness of a web, one_of: [20 mm, 25 mm], us: {one_of: [0.75 in, 1 in]}}
  V: {about: shear force, from: 4 kN, to: 9 kN, step: 0.2 kN, us: {from: 900 lbf, to: 2000 lbf, step: 50 lbf}}
  p: {about: spacing of the screws, from: 75 mm, to: 150 mm, step: 25 mm, us: {from: 3 in, to: 6 in, step: 1 in}}
  F: {about: strength of a screw, from: 800 N, to: 1400 N, step: 50 N, us: {from: 180 lbf, to: 320 lbf, step: 10 lbf}}
sensible: [0.55 <= F_J/F <= 1.45, abs(F_J/F - 1) > 0.05]
working: N-mm
us_working: lbf-in
story: The ridge beam of a workshop roof is a box, made from four boards with one line of screws along each corner.
section:
  V: V
  one_of:
    - parts:
        - {name: bottom flange, rectangle: [b, c]}
        - {name: left web, rectangle: [t, h], x: (t - b)/2, y: c}
        - {name: right web, rectangle: [t, h], x: (b - t)/2, y: c}
        - {name: top flange, rectangle: [b, c], y: c + h}
    - parts:
        - {name: bottom flange, rectangle: [b, c]}
        - {name: left web, rectangle: [t, h], x: -(b + t)/2, y: 0 mm}
        - {name: right web, rectangle: [t, h], x: (b + t)/2, y: 0 mm}
        - {name: top flange, rectangle: [b, c], y: h - c}
  levels: {J: {holds: top flange, fasteners: {kind: screws, spacing: p, strength: F}}}
parts: [I, q_J, F_J, s_J]
marks: {I: 3, q_J: 3, F_J: 2, s_J: 2}
ask:
  q_J: {about: the total shear flow between the top flange and the two webs}
  F_J: {unit: N, us: lbf}
solution:
  - so: >
      the screws at {{ p }} are {% if F_J < F %}close enough{% else %}overloaded, and more are needed{% endif %}.
    needs: [F_J, s_J]
mistakes:
  - {in: Q_J, as: b*c*c/2, why: 'The first moment of the flange was taken about its own edge, not about the neutral axis.', misses_point: true}

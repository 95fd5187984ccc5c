format: 1
edition: 2
title: Shear flow around a thin-walled section
level: 3
minutes: 20
tags: [shear, sections]
given:
  h: {about: depth, from: 160 mm, to: 320 mm, step: 10 mm, us: {from: 6 in, to: 13 in, step: 0.5 in}}
  b: {about: width, from: 0.5*h, to: 0.8*h, step: 10 mm, us: {step: 0.5 in}}
  t_w: {about: web thickness, one_of: [3 mm, 4 mm, 5 mm], us: {one_of: [0.125 in, 0.1875 in]}}
  t_f: {about: flange thickness, one_of: [6 mm, 7 mm, 8 mm], us: {one_of: [0.25 in, 0.3125 in]}}
  V: {about: shear force, from: (20 MPa)*webs*h*t_w, to: (45 MPa)*webs*h*t_w, step: 1 kN, us: {step: 0.2 kip}}
hidden:
  webs: {one_of: [1, 2]}
require: ['min(h, b, t_w, t_f) > 0', V > 0]
always: [h, b, t_w, t_f]
statement: >
  The aluminium boom of a lifting platform is a thin-walled {% if webs == 2 %}box{% else %}I-section{% endif %},
  {{ b }} wide and {{ h }} deep to the centre lines of its walls. Its flanges are {{ t_f }} thick, and
  {% if webs == 2 %}each web{% else %}its web{% endif %} is {{ t_w }} thick. Treat the area of each wall as lying on its centre line.
  {% if needs.V %}The section carries a downward shear force of {{ V }} on its axis of symmetry.{% endif %}
figure:
  drawing:
    alt: The thin-walled section, dimensioned to the centre lines of its walls.
    height: 36
    items:
      - {shape: [[-t_w/2, 0], [t_w/2, 0], [t_w/2, h], [-t_w/2, h]], when: webs == 1}
      - {shape: [[-b/2, -t_f/2], [b/2, -t_f/2], [b/2, t_f/2], [-b/2, t_f/2]], when: webs == 1}
      - {shape: [[-b/2, h - t_f/2], [b/2, h - t_f/2], [b/2, h + t_f/2], [-b/2, h + t_f/2]], when: webs == 1}
      - {shape: [[-(b + t_w)/2, -t_f/2], [(b + t_w)/2, -t_f/2], [(b + t_w)/2, h + t_f/2], [-(b + t_w)/2, h + t_f/2]], when: webs == 2}
      - {shape: [[-(b - t_w)/2, t_f/2], [(b - t_w)/2, t_f/2], [(b - t_w)/2, h - t_f/2], [-(b - t_w)/2, h - t_f/2]], style: white, when: webs == 2}
      - {dimension: [[-b/2, h], [b/2, h]], offset: 5, label: '{{ b }}'}
      - {dimension: [[b/2, 0], [b/2, h]], offset: -5, label: '{{ h }}'}
      - {at: [0, -t_f], label: '{{ t_f }} thick', side: below}
      - {at: [(1 - webs)*b/2 - t_w, h/2], label: '{{ t_w }} thick', side: left}
solution:
  - find: I
    when: webs == 1
    as: t_w*h^3/12 + 2*b*t_f*(h/2)^2
    say: &thin A web is a rectangle centred on the neutral axis. A thin flange has only its parallel-axis term.
    points: &parts [Second moment of the web, Flanges by parallel axes]
  - {find: I, when: webs == 2, as: 2*t_w*h^3/12 + 2*b*t_f*(h/2)^2, say: *thin, points: *parts}
  - say: >
      {% if webs == 2 %}By symmetry, the flow is zero at the middle of a flange{% else %}The flow is zero at the free tip of a flange{% endif %}.
      From there $Q$, and so the flow, grows in a straight line for the distance $b/2$ to the web.
    point: Where the flow is zero
    figure:
      drawing:
        alt: The centre lines of the section. Half of the top flange and the upper half of a web are shaded, each with its first moment.
        height: 28
        items:
          - {line: [[-10, 12], [10, 12]]}
          - {line: [[-10, -12], [10, -12]]}
          - {line: [[10*(webs - 1), -12], [10*(webs - 1), 12]]}
          - {line: [[-10, -12], [-10, 12]], when: webs == 2}
          - {shape: [[10*(webs - 1) - 0.7, 0], [10*(webs - 1) + 0.7, 0], [10*(webs - 1) + 0.7, 11.3], [10*(webs - 1) - 0.7, 11.3]], when: needs.q_max}
          - {at: [10*(webs - 1) - 0.7, 4.5], label: $Q_w$, side: left, when: needs.q_max}
          - {shape: [[0, 11.3], [10, 11.3], [10, 12.7], [0, 12.7]]}
          - {at: [5, 11.3], label: $Q_f$, side: below}
          - {line: [[-13, 0], [13, 0]], style: dashed}
          - {at: [-13, 0], label: NA, side: left}
          - {dimension: [[0, 12.7], [10, 12.7]], offset: 3, label: $b/2$}
          - {dimension: [[12, 0], [12, 12]], offset: -4, label: $h/2$}
  - {find: Q_f, as: (b/2)*t_f*(h/2), say: '', point: First moment of half a flange}
  - {find: q_f, by: bending.shear_flow, with: {Q: Q_f}, point: Flow in the flange at the web}
  - {find: q_0, when: webs == 1, as: 2*q_f, say: The flows from both halves of the flange enter the web., point: Flow into the web}
  - {find: q_0, when: webs == 2, as: q_f, say: The flow turns the corner into the web unchanged., point: Flow into the web}
  - {find: Q_w, as: t_w*(h/2)*(h/4), say: 'Down to the neutral axis, the web adds the first moment', point: First moment of half a web}
  - {find: q_max, as: q_0 + V*Q_w/I, say: 'The flow grows along a parabola, and is greatest there.', point: Flow at the neutral axis}
  - check: (q_0 + 2*(q_max - q_0)/3)*h = V
    when: webs == 1
    say: The area under the flow in the web, a rectangle and a parabola, must be the shear force.
  - check: 2*(q_0 + 2*(q_max - q_0)/3)*h = V
    when: webs == 2
    say: The areas under the flow in the two webs, each a rectangle and a parabola, must add up to the shear force.
  - say: The flow runs down with the shear force, and its size is plotted out from each wall. At each end of a web it is $q_0$.
    for: flow
    needs: [q_f, q_max]
    points: [Directions of the flow, 'Straight in flanges, parabolic in webs']
    figure:
      thin_wall_flow: {width: b, depth: h, webs: webs, flange: q_f, greatest: q_max}
ask:
  I: {about: the second moment of area about the neutral axis, unit: mm^4, marks: 2}
  q_f: {about: the greatest shear flow in a flange, unit: N/mm, marks: 3}
  q_max: {about: 'the greatest shear flow in {% if webs == 2 %}each{% else %}the{% endif %} web', unit: N/mm, marks: 3}
  flow: {sketch: 'Sketch the shear flow around the section, with its direction', marks: 2}
mistakes:
  - {in: Q_f, as: b*t_f*h/2, why: 'The whole flange was counted in $Q$, not the half from where the flow is zero.', misses_point: true}
  - {in: q_max, as: V*Q_w/I, why: The flow that enters the web from the flange was left out.}
  - {in: q_max, as: V/(webs*h), why: The flow was taken as uniform down the web.}

format: 1
edition: 2
title: What the flanges and the web each carry
level: 3
minutes: 20
tags: [shear, sections]
given:
  h_w: {about: depth of the web, from: 300 mm, to: 600 mm, step: 20 mm, us: {from: 12 in, to: 24 in, step: 1 in}}
  t_w: {about: web thickness, one_of: [8 mm, 10 mm, 12 mm], us: {one_of: [0.3125 in, 0.375 in, 0.5 in]}}
  b: {about: flange width, from: 0.4*h_w, to: 0.6*h_w, step: 10 mm, us: {step: 0.5 in}}
  t_f: {about: flange thickness, from: 0.05*h_w, to: 0.08*h_w, step: 2 mm, us: {step: 0.125 in}}
  M: {about: bending moment, from: (80 MPa)*b*t_f*h_w, to: (150 MPa)*b*t_f*h_w, unit: kN*m, digits: 2}
  V: {about: shear force, from: (30 MPa)*t_w*h_w, to: (70 MPa)*t_w*h_w, unit: kN, digits: 2}
us_working: kip-in
require: [h_w > 0, t_f > 0, M > 0, V > 0, 0 < t_w < b]
sensible: [t_f >= 1.5*t_w]
structure:
  section:
    parts:
      - {name: bottom flange, rectangle: [b, t_f]}
      - {name: web, rectangle: [t_w, h_w]}
      - {name: top flange, rectangle: [b, t_f]}
always: [h_w, t_w, b, t_f]
statement: >
  The plate girder of a footbridge has two flanges {{ b }} by {{ t_f }}, welded to a web {{ h_w }} by {{ t_w }}.
  {% if needs.M %}One section carries a bending moment of {{ M }}{% if needs.V %} and a vertical shear force of {{ V }}{% endif %}.
  {% elif needs.V %}One section carries a vertical shear force of {{ V }}.{% endif %}
figure: section
convention: $y$ is measured from the neutral axis, which is at mid-depth
solution:
  - {find: I_w, by: sections.rectangle_second_moment, with: {b: t_w, h: h_w}, say: The web is centred on the neutral axis., point: Second moment of the web}
  - {find: I_f, as: 2*(b*t_f^3/12 + b*t_f*((h_w + t_f)/2)^2), say: Each flange has a parallel-axis term as well., point: Flanges by parallel axes}
  - {find: I, as: I_w + I_f, say: '', point: Whole section}
  - say: >
      A strip of area $dA$ carries the force $(M y/I)\,dA$, at an arm $y$. So each part of the section
      carries moment in proportion to its own second moment.
    show: ['M_f = \int_{\mathrm{flanges}} \frac{M y}{I}\, y\, dA = \frac{M}{I} \int_{\mathrm{flanges}} y^2\, dA']
    points: [Moment of the stress on a strip, Integral as a second moment]
  - {find: M_f, as: M*I_f/I, say: '', point: Moment in the flanges}
  - so: >
      the flanges carry {{ floor(100*M_f/M + 0.5) }}% of the moment, with
      {{ floor(200*b*t_f/(2*b*t_f + t_w*h_w) + 0.5) }}% of the area.
  - {say: 'Cut the web at a height $y$. The area $A''$ beyond the cut is a flange and a length $h_w/2 - y$ of the web.', figure: {area_beyond: {layer: h_w/4}}}
  - {find: Q_f, as: b*t_f*(h_w + t_f)/2, say: The flange has the first moment, point: First moment of a flange}
  - say: >
      That length of web has its centroid at $(h_w/2 + y)/2$, and so adds $t_w (h_w^2/4 - y^2)/2$ to $Q$. A thin
      layer at the cut carries the force $\tau t_w\, dy = (V Q/I)\, dy$. Add these over the depth of the web.
    show:
      - 'V_w = \frac{V}{I} \int_{-h_w/2}^{h_w/2} \left[Q_f + \frac{t_w}{2} \left(\frac{h_w^2}{4} - y^2\right)\right] dy'
    points: [$Q$ as a function of $y$, Integral over the web]
  - {find: V_w, as: V*(Q_f*h_w + t_w*h_w^3/12)/I, say: '', points: [Integral worked out, Shear force in the web]}
  - check: V_w + V*b*t_f^2*(h_w/2 + 2*t_f/3)/I = V
    say: The same integral over the two flanges must give the rest of $V$.
  - so: the web carries {{ floor(100*V_w/V + 0.5) }}% of the shear force.
ask:
  I: {about: the second moment of area about the neutral axis, unit: mm^4, marks: 3}
  M_f: {about: the bending moment that the two flanges carry between them, unit: kN*m, marks: 3}
  V_w: {about: the shear force that the web carries, unit: kN, marks: 5}
mistakes:
  - instead: {M_f: M*2*b*t_f/(2*b*t_f + t_w*h_w), V_w: V*t_w*h_w/(2*b*t_f + t_w*h_w)}
    why: The moment and the shear force were shared in proportion to area.
    misses_point: true
  - {in: V_w, as: V*(Q_f + t_w*h_w^2/8)*h_w/I, why: The greatest shear stress was taken to act all over the web.}
  - {in: I_f, as: 2*b*t_f^3/12, why: The parallel-axis terms were left out.}

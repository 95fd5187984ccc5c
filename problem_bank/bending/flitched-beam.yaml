format: 1
title: Timber beam with steel plates
level: 2
minutes: 14
tags: [sections]
materials: {wood: timber, metal: mild-steel}
given:
  b: {about: width of the timber, from: 100 mm, to: 200 mm, step: 25 mm}
  d: {about: depth of the timber, from: 1.6*b, to: 2.4*b, step: 25 mm}
  t: {about: thickness of each plate, from: 6 mm, to: 14 mm, step: 2 mm}
  E_t: {about: modulus of the timber, value: wood.E}
  E_s: {about: modulus of the steel, value: metal.E}
  M: {about: sagging moment, from: 0.4*capacity, to: 0.95*capacity, unit: kN*m, digits: 2}
hidden:
  capacity: {value: metal.allowable*(b*d^2*E_t/E_s/6 + b*t*d)}
require: [M > 0, 'min(b, d, t) > 0', E_t > 0, E_s > 0]
sensible: [sigma_t <= wood.allowable, 0.2*metal.allowable <= sigma_s <= metal.allowable]
structure:
  section: {parts: [{rectangle: [b, t]}, {rectangle: [b, d]}, {rectangle: [b, t]}]}
  transformed:
    parts:
      - {name: bottom plate, rectangle: [m*b, t]}
      - {name: timber, rectangle: [b, d]}
      - {name: top plate, rectangle: [m*b, t]}
statement: >
  A {{ wood }} beam, {{ b }} wide and {{ d }} deep, has a {{ metal }} plate of the same width and {{ t }} thick bolted to its
  top and another to its bottom, so that nothing slips. It carries a sagging moment of {{ M }}. Take
  $E_t$ = {{ E_t }} for the timber and $E_s$ = {{ E_s }} for the steel.
figure:
  drawing:
    alt: A timber section with a steel plate on its top and bottom faces.
    height: 36
    items:
      - {shape: [[0, 0], [b, 0], [b, d], [0, d]], style: white}
      - {shape: [[0, 0], [b, 0], [b, -t], [0, -t]]}
      - {shape: [[0, d], [b, d], [b, d + t], [0, d + t]]}
      - {at: [b/2, d/2], label: timber, side: 'on'}
      - {dimension: [[0, d + t], [b, d + t]], offset: 4, label: '{{ b }}'}
      - {dimension: [[b, 0], [b, d]], offset: -5, label: '{{ d }}'}
      - {dimension: [[0, d], [0, d + t]], offset: 4, label: '{{ t }}'}
solution:
  - {find: m, as: E_s/E_t, say: 'At the same strain, steel carries this many times the stress of timber. So replace each plate by timber $m$ times as wide.'}
  - {do: sections.centroid, with: {section: transformed}}
  - {do: sections.second_moment, with: {section: transformed}}
  - {find: sigma_t, by: bending.flexure, with: {y: d/2}, say: The timber is most stressed where it meets a plate.}
  - {find: sigma_e, by: bending.flexure, with: {y: d/2 + t}, say: 'At the outer face, the equivalent timber would carry'}
  - {find: sigma_s, as: m*sigma_e, say: The real steel there has the same strain.}
  - say: The figure shows the stress in the equivalent timber. In the plates the real stress is $m$ times as great.
    figure: {bending_stress: {top: -sigma_e, bottom: sigma_e}}
    for: sigma_s
ask:
  I: {about: the second moment of area of the equivalent all-timber section, unit: mm^4, marks: 4}
  sigma_t: {about: the size of the greatest stress in the timber, unit: MPa, us: psi, marks: 2}
  sigma_s: {about: the size of the greatest stress in the steel, unit: MPa, marks: 3}
mistakes:
  - {in: m, as: 1, why: The plates were counted as timber of their own width.}
  - {in: sigma_s, as: sigma_e, why: The stress in the equivalent timber was not turned back into steel.}

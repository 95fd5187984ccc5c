format: 1
edition: 2
title: Three hangers loaded past yield and released
level: 3
minutes: 20
tags: [yield, residual, indeterminate]
materials: {metal: [mild-steel, steel]}
given:
  d: {about: diameter of each rod, from: 20 mm, to: 36 mm, step: 2 mm, us: {from: 0.75 in, to: 1.5 in, step: 0.125 in}}
  L_1: {about: length of the middle rod, from: 400 mm, to: 800 mm, step: 50 mm, us: {from: 16 in, to: 32 in, step: 2 in}}
  L_2: {about: length of an outer rod, from: 1.6*L_1, to: 2.4*L_1, step: 50 mm, us: {step: 2 in}}
  P: {about: overload, from: rod_yield*(1.9 + 1.1*L_1/L_2), to: rod_yield*(2.7 + 0.3*L_1/L_2), unit: kN, digits: 3}
  sigma_Y: {about: yield stress, value: metal.yield_stress}
  E: {about: Young's modulus, value: metal.E}
hidden:
  rod_yield: {value: sigma_Y*pi*d^2/4}
us_working: kip-in
symbols: {sigma_1: '\sigma_{1,r}', sigma_2: '\sigma_{2,r}'}
require: [0 < L_1 < L_2, d > 0, sigma_Y > 0, E > 0, P_Y < P < P_P, sigma_1 > -sigma_Y]
sensible: [-1.5*sigma_1 <= E*(pi*d/(4*L_1))^2]      # the middle rod does not buckle
always: [d, L_1, L_2]
statement: >
  A rigid crosshead hangs from three {{ metal }} rods of diameter {{ d }}, which are free of stress at first.
  The middle rod is {{ L_1 }} long. The outer rods are {{ L_2 }} long, and equally far from it.
  A load $P$ acts in line with the middle rod. The steel is elastic and then perfectly plastic, with a
  yield stress of {{ sigma_Y }}{% if needs.E %} and $E$ = {{ E }}{% endif %}.
  {% if needs.P %}In an overload, $P$ rises to {{ P }} and is then removed. No rod buckles.{% endif %}
  {% if asks.sigma_1 or asks.sigma_2 %}Take tension as positive.{% endif %}
figure:
  drawing:
    alt: A rigid crosshead hangs from two long outer rods and a shorter middle rod, and is loaded at its middle.
    height: 38
    items:
      - {shape: [[-19, 0], [-17.6, 0], [-17.6, 35], [-19, 35]]}
      - {shape: [[19, 0], [17.6, 0], [17.6, 35], [19, 35]]}
      - {shape: [[-0.7, 0], [0.7, 0], [0.7, 35*L_1/L_2], [-0.7, 35*L_1/L_2]]}
      - {shape: [[-22, -3], [22, -3], [22, 0], [-22, 0]], style: white}
      - {ground: [[-13, 35], [-23, 35]]}
      - {ground: [[23, 35], [13, 35]]}
      - {ground: [[5, 35*L_1/L_2], [-5, 35*L_1/L_2]]}
      - {pull: down, at: [0, -3], label: $P$}
      - {dimension: [[-23, 0], [-23, 35]], label: '{{ L_2 }}', offset: 4}
      - {dimension: [[-2.6, 0], [-2.6, 35*L_1/L_2]], label: '{{ L_1 }}', offset: 0}
convention: tension is positive
solution:
  - {find: A, by: sections.circle_area, say: The area of a rod is}
  - {find: N_Y, as: sigma_Y*A, say: So each rod yields under a force of}
  - say: By symmetry the crosshead stays level, and the outer rods carry equal forces.
    for: [P_Y, P_P, N_2]
    figure:
      free_body:
        of: the crosshead
        width: 40
        items:
          - {shape: [[-22, -3], [22, -3], [22, 0], [-22, 0]]}
          - {pull: up, at: [-18, 0], length: 7, label: $N_2$}
          - {pull: up, at: [0, 0], length: 7, label: $N_1$}
          - {pull: up, at: [18, 0], length: 7, label: $N_2$}
          - {pull: down, at: [0, -3], length: 7, label: $P$}
  - find: P_Y
    equation: N_Y + 2*N_Y*L_1/L_2 - P_Y = 0
    balance: F_y
    as: N_Y*(1 + 2*L_1/L_2)
    say: >
      All three rods stretch equally, so while they are elastic $N_2 L_2 = N_1 L_1$. The short rod carries
      most, and yields first, when $N_1 = N_Y$.
    points: [Equal extensions, Load at first yield]
  - {find: P_P, equation: 3*N_Y - P_P = 0, balance: F_y, as: 3*N_Y, say: The load can rise until the outer rods yield too., point: All three rods at yield}
  - find: N_2
    equation: N_Y + 2*N_2 - P = 0
    balance: F_y
    as: (P - N_Y)/2
    say: The overload lies between $P_Y$ and $P_P$. So the middle rod stays at $N_Y$, and the outer rods take the rest.
    needs: [P_Y, P_P]
    point: Middle rod held at yield
  - {find: delta, by: axial.extension, with: {P: N_2, L: L_2}, say: 'Only the outer rods are still elastic, so use one of them.', point: Extension of an elastic rod}
  - find: sigma_1
    as: sigma_Y - sigma_Y*P/P_Y
    say: >
      All three rods unload elastically. Elastic stress in the middle rod is in proportion to the load,
      and is $\sigma_Y$ at $P_Y$. So removing $P$ takes away $\sigma_Y P/P_Y$.
    points: [Elastic unloading superposed, Residual stress in the middle rod]
  - find: sigma_2
    equation: sigma_1*A + 2*sigma_2*A = 0
    balance: F_y
    as: -sigma_1/2
    say: 'With no load, the residual forces balance one another.'
    point: Residual forces in balance
  - {find: delta_p, as: sigma_2*L_2/E, say: 'The outer rods never yielded, so their residual stress gives their extension.', point: Permanent movement}
  - say: The crosshead returns along a line parallel to the elastic one, and so stops short of where it began.
    for: delta_p
    needs: [delta, P_P]
    figure:
      drawing:
        alt: Load against movement. The line bends at first yield, and levels off when all the rods have yielded. Unloading from the overload is parallel to the first stretch.
        height: 32
        items:
          - {arrow: [[0, 0], [62, 0]], style: thin}
          - {arrow: [[0, 0], [0, 33]], style: thin}
          - {at: [62, 0], label: movement, side: right}
          - {line: [[0, 0], [48*L_1/L_2, 30*P_Y/P_P], [48*N_2/N_Y, 30*P/P_P]], style: thick}
          - {line: [[48*N_2/N_Y, 30*P/P_P], [48, 30], [60, 30]], style: dashed}
          - {arrow: [[48*N_2/N_Y, 30*P/P_P], [48*sigma_2/sigma_Y, 0]]}
          - {line: [[0, 30*P_Y/P_P], [48*L_1/L_2, 30*P_Y/P_P]], style: thin}
          - {line: [[48*N_2/N_Y, 0], [48*N_2/N_Y, 30*P/P_P]], style: thin}
          - {at: [0, 33], label: load, side: left}
          - {at: [0, 30*P_Y/P_P], label: $P_Y$, side: left}
          - {at: [48*N_2/N_Y, 30*P/P_P], label: $P$}
          - {at: [60, 30], label: $P_P$, side: right}
          - {at: [48*sigma_2/sigma_Y, 0], label: $\delta_p$, side: below}
          - {at: [48*N_2/N_Y, 0], label: $\delta$, side: below}
  - {check: delta - (sigma_Y*L_1/E)*P/P_Y = delta_p, say: Take the elastic recovery from the movement under load.}
ask:
  P_Y: {about: the load at which a rod first yields, unit: kN, marks: 2}
  P_P: {about: the load at which all three rods have yielded, unit: kN, marks: 1, same_part: true}
  delta: {about: the downward movement of the crosshead under the overload, unit: mm, marks: 2}
  sigma_1: {about: the residual stress in the middle rod, unit: MPa, marks: 2, sense: [tensile, compressive]}
  sigma_2: {about: the residual stress in an outer rod, unit: MPa, marks: 1, sense: [tensile, compressive], same_part: true}
  delta_p: {about: the permanent downward movement of the crosshead, unit: mm, marks: 1}
mistakes:
  - {instead: {N_2: P*L_1/(L_2 + 2*L_1), sigma_1: 0*sigma_Y}, why: 'The rods were taken to stay elastic, so that nothing remains after unloading.', misses_point: true}
  - {in: delta, as: sigma_Y*L_1/E, why: Hooke's law was applied to the rod that had yielded.}
  - {in: sigma_2, as: -sigma_1, why: One outer rod was left out of the balance of residual forces.}

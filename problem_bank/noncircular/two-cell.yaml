format: 1
title: Torsion of a two-cell tube
level: 3
minutes: 22
tags: [thin-walled, indeterminate]
materials: {metal: [aluminium, mild-steel]}
given:
  T: {about: torque, from: 0.35*capacity, to: 0.95*capacity, unit: kN*m, digits: 2, us: {unit: kip*in}}
  b_1: {about: width of cell 1, from: 0.6*h, to: h, step: 10 mm}
  b_2: {about: width of cell 2, from: 1.2*h, to: 1.8*h, step: 10 mm}
  h: {about: height, from: 60 mm, to: 120 mm, step: 10 mm}
  t_1: {about: outer walls of cell 1, from: 2 mm, to: 4 mm, step: 0.5 mm}
  t_2: {about: outer walls of cell 2, from: t_1, to: t_1 + 2 mm, step: 0.5 mm}
  t_3: {about: shared web, from: 2 mm, to: 5 mm, step: 0.5 mm}
  G: {about: shear modulus, value: metal.G}
hidden:
  capacity: {about: roughly the torque at the allowable stress, value: '2*(b_1 + b_2)*h*min(t_1, t_2)*metal.allowable_shear'}
symbols: {twist_rate: \theta}
require: [T > 0, 'min(t_1, t_2, t_3) > 0', 'max(t_1, t_2) < h', t_1 + t_3 < 2*b_1, t_2 + t_3 < 2*b_2, G > 0]
sensible:
  - 0.2*metal.allowable_shear <= max(tau_1, tau_2, tau_3) <= metal.allowable_shear
  - 10*max(t_1, t_2, t_3) <= min(b_1, b_2, h)                      # thin
  - max(b_1/t_1, h/t_1, b_2/t_2, h/t_2, h/t_3) <= 60               # but not so thin as to buckle
  - abs(q_3) >= 0.12*max(q_1, q_2)                                 # the web's flow survives rounding
structure:
  cells: {widths: [b_1, b_2], height: h, flanges: [t_1, t_2], webs: [t_1, t_3, t_2]}
statement: >
  A thin-walled {{ metal }} torsion box has two rectangular cells side by side, both {{ h }} deep. Cell
  1 is {{ b_1 }} wide and its three outer walls are {{ t_1 }} thick; cell 2 is {{ b_2 }} wide and its
  three outer walls are {{ t_2 }} thick. The web between them is {{ t_3 }} thick. Widths and depths are
  measured between the centre lines of the walls. The box carries a torque of {{ T }}. Use the
  Bredt-Batho theory, take $G$ = {{ G }}, and give the size of each answer, without a sign.
figure:
  twisted_cells: {torque: T}
solution:
  - {find: A_1, by: sections.rectangle_area, with: {b: b_1}, say: Find the area inside the centre line of cell 1.}
  - {find: A_2, by: sections.rectangle_area, with: {b: b_2}, say: Do the same for cell 2.}
  - {find: delta_1, as: (2*b_1 + h)/t_1, say: 'The twist depends on length over thickness, $\delta$, for each wall. For the outer walls of cell 1,'}
  - {find: delta_2, as: (2*b_2 + h)/t_2, say: 'For the outer walls of cell 2,'}
  - {find: delta_3, as: h/t_3, say: 'For the web,'}
  - say: '*Equilibrium.* Let flows $q_1$ and $q_2$ run anticlockwise round the cells. Their torques add up to the applied torque.'
    show: T = 2 A_1 q_1 + 2 A_2 q_2 \qquad (1)
  - say: >
      *Compatibility.* The cells twist at the same rate, and for each $2 G \theta = \frac{1}{A} \oint (q/t)\,ds$.
      The web carries the difference of the two flows.
    show: \frac{q_1 \delta_1 + (q_1 - q_2) \delta_3}{A_1} = \frac{q_2 \delta_2 + (q_2 - q_1) \delta_3}{A_2} \qquad (2)
  - find: k
    as: (A_2*(delta_1 + delta_3) + A_1*delta_3)/(A_1*(delta_2 + delta_3) + A_2*delta_3)
    say: Multiply (2) by $A_1 A_2$ and gather the terms in each flow. This gives their ratio, $k = q_2/q_1$.
  - {find: q_1, as: T/(2*(A_1 + k*A_2)), say: Put $q_2 = k q_1$ into (1).}
  - {find: q_2, as: k*q_1, say: The ratio gives the other flow.}
  - {find: tau_1, by: noncircular.wall_stress, with: {q: q_1, t: t_1}}
  - {find: tau_2, by: noncircular.wall_stress, with: {q: q_2, t: t_2}, say: The outer walls of cell 2 carry $q_2$ through their own thickness.}
  - {find: q_3, as: q_1 - q_2, say: 'In the web $q_1$ runs up and $q_2$ runs down, so the net upward flow is their difference.'}
  - {figure: {cell_flows: {flows: [q_1, q_2], web: abs(q_3)}}, for: q_3}
  - {find: tau_3, by: noncircular.wall_stress, with: {q: abs(q_3), t: t_3}, say: Divide the size of this flow by the thickness of the web.}
  - find: twist_rate
    by: noncircular.cell_twist
    with: {q: q_1, delta: delta_1, q_w: q_3, delta_w: delta_3, A_m: A_1}
    say: Either cell gives the twist, in radians. Go anticlockwise round cell 1.
ask:
  tau_1: {about: the shear stress in the outer walls of cell 1, unit: MPa, marks: 7}
  tau_2: {about: the shear stress in the outer walls of cell 2, unit: MPa, marks: 1, same_part: true}
  tau_3: {about: the shear stress in the web, unit: MPa, marks: 2}
  twist_rate: {about: the twist per unit length, unit: deg/m, marks: 2}
mistakes:
  - {in: k, as: '1', why: 'The web was ignored, and one flow taken round the outside.'}
  - {in: q_3, as: q_1 + q_2, why: The two flows were added in the web.}
  - {in: q_1, as: T/(A_1 + k*A_2), why: The factor of 2 was left out of the torque of each cell.}

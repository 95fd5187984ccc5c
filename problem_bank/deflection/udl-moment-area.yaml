format: 1
title: Uniformly loaded span, by the moment-area theorems
level: 2
minutes: 14
tags: [moment-area]
working: kN-m
materials: {metal: [mild-steel, steel]}
given:
  w: {about: uniform load, from: 2.8*M_safe/L^2, to: 7.6*M_safe/L^2, unit: kN/m, digits: 2}
  L: {about: span, from: 4 m, to: 9 m, step: 0.5 m, us: {from: 12 ft, to: 30 ft, step: 1 ft}}
  E: {about: Young's modulus, value: metal.E}
  I: {about: second moment of area, from: (L/80)^4, to: (L/50)^4, unit: mm^4, digits: 2}
hidden:
  depth: {about: depth of a rolled section with this I, value: 3.2*I^(1/4)}
  M_safe: {about: moment at the allowable stress, value: 2*metal.allowable*I/depth}
require: [w > 0, L > 0, E > 0, I > 0]
sensible:
  - 0.3*M_safe <= M_max <= M_safe
  - L/1500 <= delta_max <= L/150
structure:
  beam:
    points: {A: 0, C: L/2, B: L}
    supports: {A: pin, B: roller}
    loads:
      - {uniform: w, over: [A, B]}
    EI: E*I
statement: >
  A floor beam $AB$ of {{ metal }} is simply supported over a span of {{ L }}. It carries {{ w }},
  its own weight included, over the whole span. Take $E$ = {{ E }} and $I$ = {{ I }}. Use the
  moment-area theorems for slopes and deflections.
figure: beam
convention: sagging, downward deflection and clockwise slope are positive
solution:
  - {find: R_A, as: w*L/2, say: By symmetry each support carries half the load.}
  - do: beams.moment
    with: {find: M_max, at: C, say: 'The shear force is zero at mid-span, so the moment peaks there. Take moments about $C$ for the left half.'}
  - {do: deflection.divide_diagram, with: {known: {C: M_max}}}
  - figure: moment_area_diagram
    for: A_1
    say: Divide the bending moment by $E I$. The diagram is a parabola, which mid-span cuts into two halves.
  - {do: deflection.area_table}
  - {do: deflection.area_slope, with: {find: theta_A, at: A}}
  - {figure: {tangent_sketch: {at: A}}, for: t_AC, say: 'Sketch the deflected shape, with its level tangent at mid-span.'}
  - {do: deflection.area_deflection, with: {find: delta_max, at: C}}
ask:
  M_max: {about: the greatest sagging moment, unit: kN*m, marks: 1.5}
  theta_A: {about: the magnitude of the slope at either support, unit: rad, marks: 3.5}
  delta_max: {about: the downward deflection at mid-span, unit: mm, marks: 3}
mistakes:
  - {in: A_1, as: b_1*h_1/2, why: The half parabola was given the area of a triangle.}
  - {in: x_bar_1, as: 3*b_1/8, why: The first moment was taken about mid-span instead of about the support.}
  - {in: theta_A, as: A_1 + A_2, why: 'The area of the whole diagram was used, which is the change of slope from end to end.'}

format: 1
title: A beam bent into a circular arc
level: 1
minutes: 8
tags: [curvature]
working: kN-m
materials: {metal: [mild-steel, steel]}
given:
  M: {about: sagging moment, from: 0.35*M_safe, to: 0.95*M_safe, unit: kN*m, digits: 2}
  L: {about: span, from: 3 m, to: 8 m, step: 0.5 m, us: {from: 10 ft, to: 26 ft, step: 1 ft}}
  E: {about: Young's modulus, value: metal.E}
  I: {about: second moment of area, from: (L/80)^4, to: (L/50)^4, unit: mm^4, digits: 2}
hidden:
  depth: {about: depth of a rolled section with this I, value: 3.2*I^(1/4)}
  M_safe: {about: moment at the allowable stress, value: 2*metal.allowable*I/depth}
require: [M > 0, L > 0, E > 0, I > 0]
sensible:
  - 0.3*M_safe <= M <= M_safe
  - L/1500 <= delta_max <= L/150
structure:
  beam:
    points: {A: 0, B: L}
    supports: {A: pin, B: roller}
    loads:
      - {couple: M, at: A}
      - {couple: -M, at: B}
    EI: E*I
statement: >
  In a bending test, {{ metal | a }} beam $AB$ is simply supported over a span of {{ L }}. Equal and
  opposite couples of {{ M }} at its ends make it sag into a circular arc. Take $E$ = {{ E }} and
  $I$ = {{ I }}. Neglect the weight of the beam, and treat its deflections as small.
figure: beam
solution:
  - find: R
    by: bending.curvature
    say: The couples balance, so the moment is $M$ at every section, and $M/I = E/R$ gives one radius for the whole span.
  - find: theta_A
    as: L/(2*R)
    say: The beam is level at mid-span. From there to a support it turns through the angle that an arc of length $L/2$ subtends at its centre.
  - find: delta_max
    by: deflection.circular_arc
    say: By the theorem of intersecting chords, $\delta (2 R - \delta) = (L/2)^2$. The deflection is so small beside $R$ that $\delta^2$ may be neglected.
  - {do: deflection.confirm, with: {slopes: {theta_A: A}, deflections: {delta_max: L/2}}}
  - figure: {deflected_shape: {slopes: {theta_A: A}, deflections: {delta_max: L/2}}}
    say: Sketch the deflected shape, with the deflections much exaggerated.
ask:
  R: {about: the radius of curvature, unit: m, marks: 2}
  theta_A: {about: the magnitude of the slope at either support, unit: rad, marks: 1.5}
  delta_max: {about: the downward deflection at mid-span, unit: mm, marks: 2.5}
mistakes:
  - {in: R, use: {M: 2*M}, why: The two end couples were added to give the bending moment.}
  - {in: theta_A, as: L/R, why: 'The angle between the two ends was given, which is twice the slope at each.'}
  - {in: delta_max, as: L^2/(2*R), why: The whole span was used for the half chord.}

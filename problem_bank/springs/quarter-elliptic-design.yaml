format: 1
title: Design of a quarter-elliptic leaf spring
level: 3
minutes: 18
tags: [leaf, design]
materials: {metal: spring-steel}
given:
  W: {about: tip load, from: 5*share, to: 12*share, unit: kN, digits: 2, us: {unit: lbf}}
  L: {about: length from clamp to load, from: 400 mm, to: 750 mm, step: 25 mm, us: {from: 16 in, to: 30 in, step: 1 in}}
  sigma_allow: {about: allowable bending stress, from: 280 MPa, to: 500 MPa, step: 20 MPa, us: {from: 40 ksi, to: 75 ksi, step: 5 ksi}}
  delta_allow: {about: allowable tip deflection, value: sigma_allow*L^2/(E*size), step: 5 mm}
  ratio: {about: leaf width over thickness, one_of: [6, 7, 8, 10]}
  t_step: {about: step between stock thicknesses, one_of: [0.5 mm, 1 mm], us: {one_of: [0.05 in, 0.0625 in]}}
  E: {about: Young's modulus, value: metal.E}
hidden:   # a likely leaf, and the load that one can carry
  size: {from: 7 mm, to: 14 mm, step: 0.1 mm}
  share: {value: sigma_allow*ratio*size^3/(6*L)}
symbols: {ratio: m, t_step: \Delta t}
require: [W > 0, L > 0, sigma_allow > 0, delta_allow > 0, ratio > 0, t_step > 0, E > 0]
sensible:
  - 0.2*metal.allowable <= sigma_allow <= metal.allowable
  - L/50 <= delta_allow <= L/8        # a shallow arc
  - 4 <= n <= 14
  - 5 mm <= t <= 16 mm
  - b <= 125 mm
  - t > 1.002*t_req                   # an exact multiple could be rounded either way
statement: >
  A quarter-elliptic spring is to carry {{ W }} at its tip, {{ L }} from the clamp, on {{ metal }}
  leaves graded to uniform strength. The bending stress is limited to {{ sigma_allow }} and the tip
  deflection to {{ delta_allow }}. Start from the thickness at which both limits are reached
  together, and round it up to a multiple of {{ t_step }}. Make the width exactly {{ ratio }} times
  that stock thickness, and then use the fewest leaves that meet the stress limit. Take $E$ = {{ E }}
  and treat deflections as small.
figure:
  quarter_leaf_spring: {length: L, leaves: n, width: b, thickness: t, load: W}
solution:
  - find: R_0
    by: deflection.circular_arc
    with: {R: R_0, L: 2*L, delta: delta_allow}
    say: Graded leaves bend in a shallow circular arc, here half of one whose chord is $2 L$. At the deflection limit, the intersecting chords give its radius.
  - find: t_req
    by: springs.leaf_radius
    with: {R: R_0, t: t_req, sigma: sigma_allow}
    say: Bending to this radius is to give the allowable stress. Use $\sigma/y = E/R$, with $y$ half the thickness.
  - {find: t, round_up: t_req, to: t_step, say: 'Round up, since at the same stress a thicker leaf deflects less.'}
  - {find: b, as: ratio*t, say: The width is in the given ratio to the stock thickness.}
  - {find: n_req, by: springs.quarter_stress, with: {n: n_req, sigma: sigma_allow}}
  - {find: n, round_up: n_req, say: 'Round up, since fewer leaves would be overstressed.'}
  - {find: sigma, by: springs.quarter_stress, say: Work out the stress again for the leaves chosen.}
  - {find: delta, by: springs.quarter_deflection}
ask:
  t_req: {about: the thickness at which both limits are reached together, unit: mm, marks: 3}
  t: {about: the stock thickness, unit: mm, marks: 1}
  b: {about: the width of the leaves, unit: mm, marks: 0.5, same_part: true}
  n: {about: the number of leaves, marks: 3}
  sigma: {about: the greatest bending stress in the spring as built, unit: MPa, marks: 1.5}
  delta: {about: the tip deflection of the spring as built, unit: mm, marks: 2}
mistakes:
  - {in: R_0, as: L^2/(8*delta_allow), why: The length was taken as the span of a semi-elliptic spring.}
  - {in: n, as: floor(n_req), why: The number of leaves was rounded down.}
  - {in: delta, as: 4*W*L^3/(E*n*b*t^3), why: 'The formula $W L^3/(3 E I)$ for a cantilever of uniform section was used.'}

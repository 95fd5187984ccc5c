format: 1
edition: 2
title: Weight dropped on a beam
level: 3
minutes: 18
tags: [impact, beams]
materials: {wood: timber}
given:
  L: {about: span, from: 2.4 m, to: 4 m, step: 0.2 m, us: {from: 8 ft, to: 13 ft, step: 1 ft}}
  b: {about: width, from: 75 mm, to: 150 mm, step: 25 mm, us: {one_of: [3.5 in, 4 in, 5.5 in, 6 in]}}
  d: {about: depth, from: 125 mm, to: 225 mm, step: 25 mm, us: {one_of: [5.5 in, 6 in, 7.25 in, 8 in]}}
  W: {about: weight, from: 600 N, to: 1800 N, step: 50 N, us: {from: 140 lbf, to: 400 lbf, step: 10 lbf}}
  h: {about: height of the drop, from: 15 mm, to: 80 mm, step: 5 mm, us: {from: 0.75 in, to: 3 in, step: 0.25 in}}
  k: {about: stiffness of a pad, from: 0.2*stiffness, to: 0.7*stiffness, unit: N/mm, digits: 2}
  E: {about: Young's modulus, from: 9 GPa, to: 13 GPa, step: 0.5 GPa, us: {from: 1300 ksi, to: 1900 ksi, step: 100 ksi}}
hidden:
  stiffness: {value: 4*E*b*d^3/L^3}
symbols: {delta_st: '\delta_{\mathrm{st}}', sigma_st: '\sigma_{\mathrm{st}}', delta_p: '\delta_{\mathrm{st},2}'}
require: [L > 0, b > 0, d > 0, W > 0, k > 0, E > 0, h >= 0]
sensible:
  - sigma_max <= 1.6*wood.allowable                # timber takes more for an instant
  - W >= 2*wood.rho*(9.81 m/s^2)*b*d*L             # the mass of the beam is small
  - d > b and delta_max <= L/120
always: [L, b, d, W, h]
statement: >
  A crate of weight {{ W }} slips from its sling, and falls {{ h }} onto the middle of a timber beam. The beam
  is {{ b }} wide and {{ d }} deep, and is simply supported on rigid walls {{ L }} apart. Take $E$ = {{ E }}.
  The beam stays elastic, and the crate stays in contact with it. Ignore the mass of the beam and any loss of energy.
figure:
  drawing:
    alt: A weight is a small height above the middle of a simply supported beam, whose rectangular section is shown beside it.
    width: 100
    items:
      - {shape: [[-2, 0], [72, 0], [72, 3], [-2, 3]]}
      - {support: pin, at: [0, 0]}
      - {support: roller, at: [70, 0]}
      - {shape: [[30, 10], [40, 10], [40, 17], [30, 17]], style: white}
      - {at: [35, 17], label: '{{ W }}'}
      - {dimension: [[40, 3], [40, 10]], label: '{{ h }}', offset: -4}
      - {dimension: [[0, -6], [35, -6]], label: '{{ L/2 }}', offset: -5}
      - {dimension: [[35, -6], [70, -6]], label: '{{ L/2 }}', offset: -5}
      - {shape: [[92 - 6*b/d, -4], [92 + 6*b/d, -4], [92 + 6*b/d, 8], [92 - 6*b/d, 8]]}
      - {dimension: [[92 - 6*b/d, 8], [92 + 6*b/d, 8]], label: '{{ b }}', offset: 4}
      - {dimension: [[92 + 6*b/d, -4], [92 + 6*b/d, 8]], label: '{{ d }}', offset: -4}
solution:
  - {find: I, by: sections.rectangle_second_moment, with: {h: d}, say: The second moment of the section is}
  - {find: delta_st, by: deflection.central_load, with: {P: W}, say: 'At rest on the beam, the crate would deflect it by', point: Static deflection}
  - say: >
      The beam acts as a spring. If the peak deflection is $n \delta_{\mathrm{st}}$, the peak force on it is
      $n W$. The crate has then fallen $h + n \delta_{\mathrm{st}}$, and all its work is stored in the beam.
    for: [n, n_2]
    show: ['W (h + n \delta_{\mathrm{st}}) = \frac{1}{2} (n W) (n \delta_{\mathrm{st}})']
    point: Work equated to strain energy
    figure:
      free_body:
        of: the beam at its greatest deflection
        width: 64
        items:
          - {line: [[0, 0], [64, 0]], style: dashed}
          - {line: [[0, 0], [8, -2.6], [16, -4.8], [24, -6.4], [32, -7], [40, -6.4], [48, -4.8], [56, -2.6], [64, 0]], smooth: true, style: thick}
          - {push: down, at: [32, -7], length: 11, label: $n W$}
          - {push: up, at: [0, 0], length: 7, label: $n W/2$}
          - {push: up, at: [64, 0], length: 7, label: $n W/2$}
          - {dimension: [[35, -7], [35, 0]], label: '$n \delta_{\mathrm{st}}$', offset: -0.1}
  - {find: n, as: 1 + sqrt(1 + 2*h/delta_st), say: 'This is the quadratic $n^2 - 2 n - 2 h/\delta_{\mathrm{st}} = 0$, and the impact factor $n$ is its positive root.', point: Impact factor}
  - {find: delta_max, as: n*delta_st, say: '', point: Peak deflection}
  - {find: sigma_st, by: bending.flexure, with: {M: W*L/4, y: d/2}, say: 'At rest, the crate would cause a moment $W L/4$ at mid-span.', point: Static bending stress}
  - {find: sigma_max, as: n*sigma_st, say: The stress grows by the same factor as the force., point: Peak stress}
  - {check: sigma_max^2*b*d*L/(18*E) = W*(h + delta_max), say: 'Under a central load, a rectangular beam stores $\sigma^2/(18 E)$ for each unit of its volume. That must be the work of the crate.'}
  - {find: delta_p, as: delta_st + W/(2*k), say: 'Each pad takes half the weight, and lowers the whole beam.', point: Pads add to the static deflection}
  - {find: n_2, as: 1 + sqrt(1 + 2*h/delta_p), say: The same balance of energy gives the new factor., point: New impact factor}
  - {find: sigma_2, as: n_2*sigma_st, say: The static stress is unchanged., point: Peak stress on the pads}
  - {so: 'the pads take {{ (sigma_max - sigma_2)/sigma_max | % }} off the peak stress.'}
ask:
  delta_max: {about: the peak deflection of the beam, unit: mm, marks: 4}
  sigma_max: {about: the peak bending stress, unit: MPa, marks: 2}
  sigma_2: {about: 'the peak bending stress if each end rests instead on a light rubber pad of stiffness {{ k }}', unit: MPa, marks: 3}
mistakes:
  - {instead: {n: 1, n_2: 1}, why: The crate was treated as a steady load., misses_point: true}
  - {in: [n, n_2], use: {h: h/2}, when: h > 0, why: The factor 2 under the root was left out.}
  - {in: delta_p, as: delta_st + W/k, why: Each pad was given the whole weight.}

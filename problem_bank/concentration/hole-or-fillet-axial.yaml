format: 1
edition: 2
title: Link with a hole and fillets
level: 2
minutes: 14
tags: [chart, design]
materials: {metal: [mild-steel, steel, aluminium]}
given:
  D: {about: greater width, value: step*d, digits: 4}
  d: {about: lesser width, one_of: [25 mm, 40 mm, 50 mm, 100 mm], us: {one_of: [2 in, 2.5 in, 4 in]}}
  r: {about: fillet radius, from: 0.06*d, to: 'min(0.25*d, (D - d)/2)', step: 1 mm, us: {step: 0.1 in}}
  d_h: {about: diameter of the hole, value: share*D, digits: 4}
  t: {about: thickness, from: 6 mm, to: 16 mm, step: 2 mm, us: {from: 0.25 in, to: 0.625 in, step: 0.125 in}}
  P: {about: pull, from: 0.22*sigma_a*d*t, to: 0.42*sigma_a*d*t, unit: kN, digits: 2}
  sigma_a: {about: allowable stress, from: 0.7*metal.allowable, to: metal.allowable, step: 5 MPa, us: {step: 1 ksi}}
hidden:       # with d and r, these put each reading on the grid of its chart
  step: {one_of: [1.2, 1.5, 2]}
  share: {from: 0.2, to: 0.5, step: 0.1}
require: [0 < d < D, 0 < d_h < D, r > 0, t > 0, P > 0, sigma_a > 0]
sensible:
  - abs(K_h - K_h_fit) <= 0.015 and abs(K_f - K_f_fit) <= 0.01     # nobody can doubt the reading
  - 0.6 <= P_h/P_f <= 1.4 and abs(P_h/P_f - 1) > 0.04
  - P <= 0.95*P_a
always: [D, d, r, d_h, t]
statement: >
  A flat {{ metal }} link in a packing machine is {{ t }} thick, and carries a repeated axial pull $P$.
  It narrows through two fillets. Its long wide part has a central hole, well away from them.
  {% if needs.P %}In service $P$ = {{ P }}.{% endif %}
  Read the stress concentration factor $K$ from its chart to the nearest 0.05. It multiplies the
  mean stress on the {% if needs.K_h %}net section through the hole{% if needs.K_f %}, or on the {% endif %}{% endif %}{% if needs.K_f %}narrow section{% endif %}.
figure:
  filleted_link:
    {wide: D, narrow: d, radius: r, hole: d_h, load: P, hole_chart: true, fillet_chart: true,
     only_if: {hole_chart: needs.K_h, fillet_chart: needs.K_f}}
solution:
  - say: Cut through the hole. Only the metal beside it carries the pull, and the stress is greatest at its edge.
    for: A_h
    figure:
      free_body:
        of: the link on one side of a cut through the hole
        height: 20
        items:
          - shape: [[0, -10], [30, -10], [30, -4], [28.5, -3.7], [27.2, -2.8], [26.3, -1.5], [26, 0], [26.3, 1.5], [27.2, 2.8], [28.5, 3.7], [30, 4], [30, 10], [0, 10]]
          - {pull: left, at: [0, 0], label: $P$}
          - {line: [[45, 4], [39.5, 5.2], [36.5, 7], [35, 10]], smooth: true, style: thin}
          - {line: [[45, -4], [39.5, -5.2], [36.5, -7], [35, -10]], smooth: true, style: thin}
          - {arrow: [[30, 4], [45, 4]], style: thin}
          - {arrow: [[30, 7], [36.5, 7]], style: thin}
          - {arrow: [[30, 10], [35, 10]], style: thin}
          - {arrow: [[30, -4], [45, -4]], style: thin}
          - {arrow: [[30, -7], [36.5, -7]], style: thin}
          - {arrow: [[30, -10], [35, -10]], style: thin}
          - {at: [45, 4], label: $\sigma_h$, side: right}
  - {find: A_h, as: (D - d_h)*t, say: The net area is, point: Net area at the hole}
  - {do: concentration.hole_factor, with: {width: D, hole: d_h, find: K_h}}
  - {find: sigma_h, by: concentration.peak_stress, with: {K: K_h, sigma_nom: P/A_h}, say: The factor multiplies the mean stress on the net area., point: Peak stress at the hole}
  - {find: A_f, as: t*d, say: 'At the fillets, the area that counts is that of the narrow part.', point: Area of the narrow part}
  - {do: concentration.fillet_factor, with: {loading: tension, wide: D, narrow: d, radius: r, find: K_f}}
  - {find: sigma_f, by: concentration.peak_stress, with: {K: K_f, sigma_nom: P/A_f}, say: '', point: Peak stress at the fillets}
  - {find: P_h, as: sigma_a*A_h/K_h, say: Find the pull that brings each peak to the allowable stress., point: Pull that each place allows}
  - {find: P_f, as: sigma_a*A_f/K_f, say: ''}
  - {find: P_a, lesser_of: {P_h: the hole, P_f: the pair of fillets}, point: The lesser pull governs}
  - {so: 'the pull in service is about {{ floor(100*P/P_a + 0.5) }}% of what the link may carry.'}
ask:
  sigma_h: {about: the peak stress at the hole, unit: MPa, marks: 4}
  sigma_f: {about: the peak stress at the fillets, unit: MPa, marks: 4}
  P_a: {about: 'the greatest pull that the link may carry, if the stress must nowhere exceed {{ sigma_a }}', unit: kN, marks: 2}
mistakes:
  - {instead: {K_h: 1, K_f: 1}, why: 'The mean stresses were used, with no concentration.', misses_point: true}
  - {in: A_h, as: D*t, why: The hole was not taken off the area.}
  - {in: A_f, as: D*t, why: The factor for the fillets was applied to the stress in the wide part.}
  - {in: P_a, as: 'max(P_h, P_f)', why: The greater of the two pulls was chosen.}

format: 1
edition: 2
title: Stepped bar in bending
level: 2
minutes: 14
tags: [chart, stepped]
materials: {metal: [mild-steel, steel, aluminium]}
given:
  D: {about: depth of the middle, value: step*d, digits: 4}
  d: {about: depth of the ends, one_of: [25 mm, 40 mm, 50 mm], us: {one_of: [1 in, 2 in, 2.5 in]}}
  r: {about: fillet radius, from: 0.05*d, to: 'min(0.2*d, (D - d)/2)', step: 1 mm, us: {step: 0.05 in}}
  t: {about: thickness, from: 0.2*D, to: 0.35*D, step: 2 mm, us: {step: 0.125 in}}
  L: {about: span, from: 12*D, to: 18*D, step: 50 mm, us: {step: 2 in}}
  a: {about: distance from a support to the fillets, from: 0.14*L, to: 0.3*L, step: 10 mm, us: {step: 0.5 in}}
  P: {about: load, from: 0.08*metal.allowable*t*d^2/a, to: 0.16*metal.allowable*t*d^2/a, unit: kN, digits: 2, us: {unit: lbf}}
hidden:       # each has its curve on the chart
  step: {one_of: [1.2, 1.5, 2]}
require: [0 < d < D, 0 < 2*a < L, r > 0, t > 0, P > 0]
sensible:
  - abs(K - K_fit) <= 0.01        # nobody can doubt the reading
  - max(sigma_f, sigma_m) <= metal.allowable
  - abs(sigma_f/sigma_m - 1) > 0.1
  - a_e >= 2*d                    # the fillets stay clear of the supports
always: [D, d, r, t, L, a, P]
statement: >
  The yoke of a clamp is a flat {{ metal }} bar, {{ t }} thick, that is simply supported over a span of {{ L }} and
  carries a load of {{ P }} at mid-span. Its shallow ends each run for $a$ = {{ a }} from a support, and
  join the deep middle through fillets.
  {% if needs.K %}Read the stress concentration factor $K$ from the chart to the nearest 0.05. It multiplies
  the nominal bending stress in the shallow part, where the fillets begin.{% endif %}
figure:
  filleted_beam: {wide: D, narrow: d, radius: r, span: L, end: a, load: P, fillet_chart: true, only_if: {fillet_chart: needs.K}}
solution:
  - say: By symmetry each support carries $P/2$. Cut the bar where the fillets begin.
    for: M_f
    figure:
      free_body:
        of: the left end of the bar, as far as the fillets
        width: 36
        items:
          - {shape: [[-3, -3], [33, -3], [33, 3], [-3, 3]]}
          - {cut: [[33, -3], [33, 3]]}
          - {push: up, at: [0, -3], length: 7, label: $P/2$}
          - {pull: down, at: [35, 3], label: $V$}
          - {couple: anticlockwise, at: [36, 0], side: right, label: $M_f$}
          - {dimension: [[0, 3], [33, 3]], label: $a$, offset: 3}
  - {find: M_f, equation: M_f - P*a/2 = 0, balance: M, as: P*a/2, say: Take moments about the cut., point: Moment at the fillets}
  - {find: Z_f, by: sections.rectangle_modulus, with: {b: t, h: d}, say: 'The nominal stress is $M_f/Z_f$, where $Z_f$ is the section modulus of the shallow part.', point: Modulus of the shallow section}
  - {do: concentration.fillet_factor, with: {loading: bending, wide: D, narrow: d, radius: r}}
  - {find: sigma_f, by: concentration.peak_stress, with: {sigma_nom: M_f/Z_f}, point: Peak stress at the fillets}
  - {find: M_m, by: bending.central_moment, point: Moment at mid-span}
  - {find: Z_m, by: sections.rectangle_modulus, with: {b: t, h: D}, say: 'The section is deep here, and has no sudden change.'}
  - {find: sigma_m, by: bending.greatest_stress, with: {M: M_m, Z: Z_m}, say: '', point: Stress in the deep section}
  - so: >
      {% if sigma_f > sigma_m %}the fillets are the most highly stressed place, though the moment is greatest at
      mid-span.{% else %}mid-span is the most highly stressed place, in spite of the concentration at the fillets.{% endif %}
    needs: [sigma_f, sigma_m]
  - find: a_e
    equation: K*P*a_e/(2*Z_f) = sigma_m
    as: 2*Z_f*sigma_m/(K*P)
    say: Move the fillets to $a_e$ from the supports. That changes their moment, but neither $K$ nor the stress at mid-span.
    points: [The two stresses equated, Distance to the fillets]
ask:
  sigma_f: {about: the peak bending stress at the fillets, unit: MPa, marks: 5}
  sigma_m: {about: the greatest bending stress at mid-span, unit: MPa, marks: 2}
  a_e: {about: the distance $a$ that would make the peak stress at the fillets equal to the greatest stress at mid-span, unit: mm, marks: 2}
mistakes:
  - {in: K, as: 1, why: 'The nominal stress was used, with no concentration.', misses_point: true}
  - {in: Z_f, use: {d: D}, why: The factor was applied to the stress in the deep part.}
  - {in: M_f, as: P*L/4, why: The moment at mid-span was used at the fillets.}

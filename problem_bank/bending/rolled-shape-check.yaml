format: 1
edition: 2
title: Checking a rolled runway beam
level: 1
minutes: 14
tags: [rolled, design]
given:
  L: {about: span, from: 7 m, to: 11 m, step: 0.2 m, us: {from: 24 ft, to: 36 ft, step: 1 ft}}
  P: {about: load from the hoist, from: (240 kN*m)/L, to: (540 kN*m)/L, step: 1 kN, us: {step: 0.2 kip}}
  sigma_a: {about: allowable stress, from: 100 MPa, to: 140 MPa, step: 5 MPa, us: {from: 14 ksi, to: 20 ksi, step: 1 ksi}}
sensible: [0.6 <= sigma_max/sigma_a <= 1.25, abs(sigma_max/sigma_a - 1) > 0.03]
statement: >
  A hoist runs along a simply supported {{ rolled }} steel beam with a span of {{ L }}, which is braced
  against buckling sideways. The beam itself weighs {{ w_0 }}.
  {% if needs.P %}The hoist and its load weigh {{ P }}, and are at mid-span.{% endif %}
  {% if needs.sigma_a %}The allowable bending stress is {{ sigma_a }}.{% endif %}
  {% if asks.sigma_max or asks.P_safe %}In the table, $S$ is the elastic section modulus and $Z_p$ is the plastic one.{% endif %}
beam:
  points: {A: 0 m, B: L/2, C: L}
  supports: {A: pin, C: roller}
  loads: [{point: P, at: B}]
  self_weight: true
  section:
    rolled:
      SI: {one_of: [IPE 360, IPE 400, UB 406x178x60, ISMB 400, W360x64, W410x60]}
      US: {one_of: [W14x38, W14x43, W16x36, W16x40, W12x45]}
parts: [M_max, sigma_max, P_safe]
marks: {M_max: 4, sigma_max: 2, P_safe: 3}
solution:
  - so: >
      the beam is {% if sigma_max < sigma_a %}strong enough: the stress is within{% else %}overloaded: the
      stress is above{% endif %} the allowable {{ sigma_a }}.
  - {find: M_a, as: sigma_a*S, say: At the allowable stress the section carries, point: Allowable moment}
  - {find: M_0, by: bending.uniform_moment, with: {M: M_0, w: w_0}, say: 'Of that, the beam''s own weight takes up', point: Moment of its own weight}
  - {find: P_safe, as: 4*(M_a - M_0)/L, say: 'The rest is left for the hoist, whose moment at mid-span is $P L/4$.', point: Load from what is left}
ask:
  P_safe: {about: the greatest load that the hoist may put on the beam at mid-span, unit: kN}
mistakes:
  - {use: {w_0: 0*w_0}, why: The beam's own weight was left out., misses_point: true}
  - {in: S, as: Z_table, why: The plastic modulus was read from the table in place of the elastic one.}

format: 1
edition: 2
title: Reading a stress-strain curve
level: 2
minutes: 12
tags: [chart, yield]
materials: {metal: [aluminium, titanium, alloy-steel]}
us_working: kip-in
given:
  d: {about: diameter, from: 8 mm, to: 24 mm, step: 1 mm, us: {from: 0.375 in, to: 1 in, step: 0.0625 in}}
  L: {about: length, from: 200 mm, to: 900 mm, step: 50 mm, us: {from: 8 in, to: 36 in, step: 2 in}}
  delta: {about: extension under load, value: stretch*L, digits: 4}
hidden:       # every point that must be read lies on the grid
  square: {one_of: [20 MPa, 25 MPa, 50 MPa], us: {one_of: [2.5 ksi, 5 ksi, 10 ksi]}}
  limit_strain: {one_of: [0.003, 0.004, 0.005]}
  chance: {one_of: [0.1, 0.5, 0.9]}
  limit: {value: square*floor(metal.E*limit_strain/square + chance)}
  knee: {one_of: [2, 3]}
  hardening: {one_of: [1, 2, 3]}
  proof: {value: limit + knee*square}
  proof_strain: {value: 0.002 + proof*limit_strain/limit}
  stretch: {from: 0.011, to: 0.016, step: 0.001}
  reached: {value: proof + hardening*square}
  last_slope: {value: hardening*square/(delta/L - proof_strain)}
symbols: {sigma_Y: '\sigma_{0.2}'}
require:
  - d > 0 and L > 0
  - 0.009 <= delta/L <= 0.017
  - 8*square <= limit and reached <= 18*square
  - 0 < last_slope < 0.45*knee*square/(proof_strain - limit_strain)      # the curve keeps flattening
  - abs(limit/limit_strain - metal.E) < 0.08*metal.E
statement: >
  The chart is the first part of the stress-strain curve of {{ metal | a }} in tension. It is straight
  from the origin to $A$, where two grid lines cross. Every stress that you need to read lies on a grid line.
  {% if needs.delta %}A tie rod of this alloy, of length {{ L }}{% if needs.d %} and diameter {{ d }}{% endif %}, is
  overloaded until it has stretched by {{ delta }}.{% endif %}
figure:
  chart:
    alt: A stress-strain curve on a grid. It rises in a straight line to a point A, and then bends over.
    width: 99
    height: 70
    across: &strain {title: '\text{Strain}', range: [0, 0.018], grid: 0.001}
    up: &stress {title: '\text{Stress}', range: [0, 20*square], grid: square, unit: MPa}
    curves:
      - &curve
        line: [[0, 0], [limit_strain, limit]]
        curve: [[proof_strain, proof], [delta/L, reached], [0.018, reached + 0.55*last_slope*(0.018 - delta/L)]]
    points:
      - &A {at: [limit_strain, limit], label: A}
solution:
  - say: Young's modulus is the slope of the straight part, so read the stress and the strain at $A$.
    point: Both readings at $A$
  - {do: charts.read_off, with: {value: limit, find: sigma_A}}
  - {do: charts.read_off, with: {value: limit_strain, find: epsilon_A}}
  - {find: E, as: sigma_A/epsilon_A, say: The slope is, point: Slope of the straight part}
  - say: >
      From a strain of 0.002, draw a line parallel to the straight part. It passes 0.002 to the right
      of $A$, and meets the curve at $B$.
    point: Parallel line from 0.2% strain
    figure:
      chart:
        alt: The curve, with a line parallel to its straight part that starts at a strain of 0.002 and meets it at B.
        height: 42
        across: *strain
        up: *stress
        curves: [*curve, {line: [[0.002, 0], [proof_strain, proof], [0, proof]], dashed: true}]
        points: [{at: [limit_strain, limit], label: A, side: left}, {at: [proof_strain, proof], label: B}]
  - {do: charts.read_off, with: {value: proof, find: sigma_Y, say: The proof stress is the stress at $B$.}, point: Stress where it meets the curve}
  - {find: epsilon, by: axial.strain, say: The strain under load is, point: Strain under load}
  - say: >
      That is beyond $A$, so Hooke's law does not give the stress. Read it from the curve, at $C$.
      If the load is removed, the metal returns along $CD$, parallel to the straight part.
    figure:
      chart:
        alt: The curve, with the loaded state at C, and a line from there down to D that is parallel to the straight part.
        height: 42
        across: *strain
        up: *stress
        curves: [*curve, {line: [[delta/L, reached], [delta/L - reached*limit_strain/limit, 0]], dashed: true}]
        points:
          - *A
          - {at: [delta/L, reached], label: C, reading: true}
          - {at: [delta/L - reached*limit_strain/limit, 0], label: D}
  - {do: charts.read_off, with: {value: reached, find: sigma, say: The stress at $C$ is}, needs: epsilon, point: Stress read from the curve}
  - {find: P, as: sigma*pi*d^2/4, say: Multiply by the original area., point: Load}
  - {find: epsilon_e, as: sigma/E, say: Along $CD$ the rod recovers only its elastic strain., point: Elastic recovery, marks: 1.5}
  - {find: delta_p, as: (epsilon - epsilon_e)*L, say: The rest of the strain stays in it., point: Permanent extension, marks: 1.5}
  - {so: 'about {{ floor(100*delta_p/delta + 0.5) }}% of the extension is permanent.'}
ask:
  E: {about: Young's modulus, unit: GPa, marks: 2}
  sigma_Y: {about: the 0.2% proof stress (the offset yield strength), unit: MPa, marks: 2}
  P: {about: the load that stretches the rod by this much, unit: kN, marks: 3}
  delta_p: {about: the permanent extension of the rod once the load is removed, unit: mm, marks: 3}
mistakes:
  - {in: sigma, as: E*epsilon, why: Hooke's law was used beyond the straight part of the curve., misses_point: true}
  - {in: sigma_Y, as: sigma_A, why: The limit of proportionality was taken for the proof stress.}
  - {in: delta_p, as: epsilon*L, why: The elastic recovery was left out.}
  - {in: epsilon_e, as: epsilon_A, why: 'The strain at $A$ was taken as the recovery, though the stress had risen further.'}

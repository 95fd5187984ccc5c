format: 1
edition: 2
title: Shaft with a shoulder fillet
level: 2
minutes: 14
tags: [chart, torsion, power]
materials: {metal: [mild-steel, steel, alloy-steel]}
given:
  D: {about: greater diameter, value: step*d, digits: 4}
  d: {about: lesser diameter, one_of: [25 mm, 30 mm, 40 mm, 50 mm], us: {one_of: [1 in, 1.5 in, 2 in, 2.5 in]}}
  r: {about: fillet radius, value: fillet*d, digits: 4}
  r_2: {about: radius of the larger fillet, value: larger*d, digits: 4}
  P: {about: power, from: 0.06*tau_a*d^3*n, to: 0.115*tau_a*d^3*n, unit: kW, digits: 2}
  n: {about: speed, from: 300 rpm, to: 1500 rpm, step: 50 rpm}
  tau_a: {about: allowable shear stress, from: 0.5*metal.allowable_shear, to: 0.75*metal.allowable_shear, step: 5 MPa, us: {step: 0.5 ksi}}
hidden:       # these put each reading on the grid of the chart
  step: {one_of: [1.2, 1.5]}
  fillet: {from: 0.04, to: 0.1, step: 0.01}
  larger: {from: 0.1, to: 0.2, step: 0.01}
require: [0 < d < D, 0 < r < r_2, P > 0, n > 0, tau_a > 0]
sensible:
  - abs(K - K_fit) <= 0.01 and abs(K_2 - K_2_fit) <= 0.01      # nobody can doubt the reading
  - K - K_2 > 0.09
  - tau_max <= 0.95*tau_a
always: [D, d, r]
statement: >
  The {{ metal }} output shaft of a gearbox steps down through a fillet, as shown. It runs at
  {{ n }}{% if needs.P %}, and transmits {{ P }} in normal service{% endif %}.
  {% if needs.tau_a %}Since it starts and stops often, its peak shear stress must not exceed {{ tau_a }}.{% endif %}
  Ignore bending. Read the stress concentration factor $K$ from the chart to the nearest 0.05. It
  multiplies the nominal shear stress at the surface of the smaller part.
figure:
  shouldered_shaft: {wide: D, narrow: d, radius: r, torque: T}
solution:
  - {find: omega, as: n, unit: rad/s, say: 'In radians per second, the speed is'}
  - {find: T, by: torsion.power, unit: N*m, point: Torque from power and speed}
  - {find: Z_p, by: torsion.solid_modulus, say: 'The nominal stress is $T/Z_p$, where $Z_p = J/(d/2)$ is the polar modulus of the smaller part.', point: Smaller diameter used}
  - {do: concentration.fillet_factor, with: {loading: torsion, wide: D, narrow: d, radius: r}}
  - {find: tau_max, by: concentration.peak_stress, with: {sigma_nom: T/Z_p}, point: Peak shear stress}
  - {find: T_a, as: tau_a*Z_p/K, unit: N*m, say: 'It is the peak stress, not the nominal one, that may reach the limit.', point: Allowable stress divided by $K$}
  - {find: P_a, by: torsion.power, with: {T: T_a}, say: '', point: Greatest power}
  - {do: concentration.fillet_factor, with: {loading: torsion, wide: D, narrow: d, radius: r_2, find: K_2}}
  - {find: P_2, as: tau_a*Z_p*omega/K_2, say: Only the factor has changed., point: Power with the larger fillet}
  - {so: 'the larger fillet alone lets the shaft transmit about {{ floor(100*(P_2/P_a - 1) + 0.5) }}% more power.'}
ask:
  tau_max: {about: the peak shear stress in normal service, unit: MPa, marks: 5}
  P_a: {about: the greatest power that the shaft may transmit, unit: kW, marks: 2}
  P_2: {about: 'the greatest power if the fillet radius is increased to {{ r_2 }}', unit: kW, marks: 3}
mistakes:
  - {instead: {K: 1, K_2: 1}, why: 'The nominal stress was used, with no concentration.', misses_point: true}
  - {in: Z_p, use: {d: D}, why: The nominal stress was found in the larger part.}
  - {in: T_a, as: K*tau_a*Z_p, why: The allowable stress was multiplied by the factor instead of divided.}

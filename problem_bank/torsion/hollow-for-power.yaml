format: 1
edition: 2
title: Hollow shaft for a fluctuating torque
level: 2
minutes: 16
tags: [design, power]
materials: {metal: [mild-steel, steel]}
given:
  P: {about: mean power, from: 150 kW, to: 900 kW, step: 25 kW, us: {from: 200 hp, to: 1200 hp, step: 50 hp}}
  N: {about: speed, one_of: [100 rpm, 120 rpm, 150 rpm, 180 rpm, 200 rpm, 240 rpm, 300 rpm]}
  e: {about: excess of the peak torque over the mean, from: 20%, to: 45%, step: 5%}
  k: {about: ratio of bore to outer diameter, one_of: [0.5, 0.6, 0.65, 0.7, 0.75, 0.8]}
  tau_allow: {about: allowable shear stress, from: 45 MPa, to: 75 MPa, step: 5 MPa, us: {from: 6 ksi, to: 11 ksi, step: 0.5 ksi}}
  L: {about: length, from: 2 m, to: 5 m, step: 0.5 m, us: {from: 6 ft, to: 16 ft, step: 1 ft}}
  G: {about: shear modulus, value: metal.G}
require: [P > 0, N > 0, e >= 0, 0 < k < 1, tau_allow > 0, L > 0, G > 0]
sensible: [80 mm <= d_o <= 220 mm, theta <= 4 deg]
statement: >
  A diesel engine drives the propeller of a tug through a hollow {{ metal }} shaft, which transmits a mean
  power of {{ P }} at {{ N }}. In each revolution the torque rises to a peak {{ e }} above its mean.
  {% if needs.k %}The bore is to be {{ k }} times the outer diameter, and the shear stress must not exceed
  {{ tau_allow }}. Do not round to a stock size.{% endif %}
  {% if needs.G %}The shaft is {{ L }} long, and $G$ = {{ G }}.{% endif %}
figure:
  hollow_shaft_section: {outside: d_o, bore: d_i, torque: T_max}
solution:
  - {do: torsion.angular_speed, point: Speed in radians per second}
  - {find: T_mean, by: torsion.power, with: {T: T_mean}, say: The mean power gives the mean torque., point: Mean torque from the power}
  - say: The shaft must be strong enough for the peak.
    figure:
      drawing:
        alt: The torque against time, rising and falling about its mean.
        width: 60
        items:
          - {arrow: [[0, 0], [60, 0]], style: thin}
          - {arrow: [[0, 0], [0, 21]], style: thin}
          - {line: [[0, 12], [4.5, 17], [9, 12], [13.5, 7], [18, 12], [22.5, 17], [27, 12], [31.5, 7], [36, 12], [40.5, 17], [45, 12], [49.5, 7], [54, 12]], smooth: true, style: thick}
          - {line: [[0, 12], [56, 12]], style: dashed}
          - {line: [[0, 17], [56, 17]], style: dashed}
          - {at: [0, 12], label: '$T_{\mathrm{mean}}$', side: left}
          - {at: [0, 17], label: '$T_{\mathrm{max}}$', side: left}
          - {at: [60, 0], label: time, side: right}
  - {find: T_max, as: (1 + e)*T_mean, say: '', point: Peak torque}
  - say: The stress is greatest at the outer surface. Put $d_i = k d_o$, so that $d_o$ is the only unknown.
    show: J = \frac{\pi d_o^4 (1 - k^4)}{32}, \qquad \tau = \frac{T (d_o/2)}{J} = \frac{16 T}{\pi d_o^3 (1 - k^4)}
    point: $J$ in terms of one diameter
  - {find: d_o, by: torsion.hollow_stress, with: {T: T_max, tau: tau_allow}, say: Set this to its limit under the peak torque., points: [Limit reached at the peak torque, Outer diameter]}
  - {find: d_i, as: k*d_o, say: The bore is, point: Bore}
  - {find: J, by: sections.tube_polar, say: 'For this section,', point: Polar second moment}
  - {find: theta, by: torsion.twist, with: {T: T_max}, points: [Twist at the peak torque, Twist in degrees]}
  - {check: G*theta*(d_o/2)/L = tau_allow, say: 'This twist must give the allowable stress at the surface, by $\tau = G \theta r/L$.'}
ask:
  T_max: {about: the peak torque, unit: kN*m, us: kip*in, marks: 3}
  d_o: {about: the least outer diameter, unit: mm, marks: 3}
  d_i: {about: the bore of the smallest such shaft, unit: mm, marks: 1, same_part: true}
  theta: {about: the angle of twist of the smallest shaft under the peak torque, unit: deg, marks: 3}
mistakes:
  - {in: T_max, as: T_mean, when: e > 0, why: The shaft was designed for the mean torque., misses_point: true}
  - {in: d_o, as: cbrt(16*T_max/(pi*tau_allow*(1 - k^2))), why: 'The bore was taken to remove the fraction $k^2$ of $J$, as it does of the area.'}
  - {in: omega, as: N/(2*pi), why: The speed was put in revolutions per second instead of radians per second.}

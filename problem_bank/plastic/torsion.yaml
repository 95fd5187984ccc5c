format: 1
edition: 2
title: Solid shaft twisted past yield
level: 3
minutes: 18
tags: [yield, torsion, residual]
materials: {metal: [mild-steel, steel]}
given:
  d: {about: diameter, from: 30 mm, to: 70 mm, step: 2 mm, us: {from: 1.25 in, to: 2.75 in, step: 0.125 in}}
  L: {about: length, from: 0.6 m, to: 1.8 m, step: 0.1 m, us: {from: 24 in, to: 72 in, step: 3 in}}
  T: {about: torque, from: 1.17*first_yield, to: 1.27*first_yield, unit: kN*m, digits: 3, us: {unit: kip*in}}
  tau_Y: {about: yield stress in shear, from: 0.52*metal.yield_stress, to: 0.62*metal.yield_stress, step: 5 MPa, us: {step: 1 ksi}}
  G: {about: shear modulus, value: metal.G}
hidden:
  first_yield: {value: tau_Y*pi*d^3/16}
us_working: kip-in
carry: 5
require: [d > 0, L > 0, tau_Y > 0, G > 0, 3*pi*tau_Y*d^3 < 48*T < 4*pi*tau_Y*d^3]
sensible: [phi <= 20 deg]
always: [d]
statement: >
  The drive shaft of an auger is a solid {{ metal }} bar of diameter {{ d }}{% if needs.L %} and length {{ L }}{% endif %}.
  The steel is elastic and then perfectly plastic, with a yield stress in shear of {{ tau_Y }}{% if needs.G %} and
  $G$ = {{ G }}{% endif %}. {% if needs.T %}When the auger jams, the torque rises to {{ T }}.{% endif %}
figure:
  shaft: {length: L, diameter: d, torque: T}
solution:
  - {find: c, as: d/2, say: The radius is}
  - say: The shear strain always grows in proportion to the radius, but the stress stops at $\tau_Y$. So the yielded metal (shaded) spreads inward.
    for: [T_Y, T_P, r_Y]
    figure:
      drawing:
        alt: The shear stress along a radius. It is a triangle at first yield, is cut off outside an elastic core when partly plastic, and is uniform when fully plastic.
        width: 104
        items:
          - {circle: 12, at: [0, 0], style: white}
          - {shape: [[0, 0], [12, 0], [12, 11]], style: white}
          - {arrow: [[12, 0], [12, 11]], style: thin}
          - {arrow: [[6, 0], [6, 5.5]], style: thin}
          - {at: [12, 11], label: $\tau_Y$, side: right}
          - {at: [6, 0], label: $c$, side: below}
          - {at: [0, -12], label: first yield, side: below}
          - {circle: 12, at: [40, 0]}
          - {circle: 7, at: [40, 0], style: white}
          - {shape: [[40, 0], [52, 0], [52, 11], [47, 11]], style: white}
          - {arrow: [[52, 0], [52, 11]], style: thin}
          - {arrow: [[47, 0], [47, 11]], style: thin}
          - {arrow: [[43.5, 0], [43.5, 5.5]], style: thin}
          - {arrow: [[40, 0], [33, 0]], style: thin}
          - {at: [38, 0], label: $r_Y$, side: below}
          - {at: [52, 11], label: $\tau_Y$, side: right}
          - {at: [40, -12], label: elastic core, side: below}
          - {circle: 12, at: [80, 0]}
          - {shape: [[80, 0], [92, 0], [92, 11], [80, 11]], style: white}
          - {arrow: [[92, 0], [92, 11]], style: thin}
          - {arrow: [[88, 0], [88, 11]], style: thin}
          - {arrow: [[84, 0], [84, 11]], style: thin}
          - {at: [92, 11], label: $\tau_Y$, side: right}
          - {at: [80, -12], label: fully plastic, side: below}
  - {find: J, by: sections.circle_polar, say: The polar second moment is}
  - {find: T_Y, by: torsion.shear_stress, with: {tau: tau_Y, T: T_Y, r: c}, say: The elastic formula holds until the surface yields., points: [Surface at the yield stress, Yield torque]}
  - {find: T_P, by: yielding.plastic_torque, points: [Yield stress over the whole section, Fully plastic torque]}
  - say: >
      $T$ lies between $T_Y$ and $T_P$, so only an outer ring has yielded. The core carries its own yield
      torque. The ring carries the integral of $2 \pi \tau_Y r^2\, dr$ from $r_Y$ to $c$.
    for: r_Y
    needs: [T_Y, T_P]
    show: ['T = \frac{\pi \tau_Y r_Y^3}{2} + \frac{2 \pi \tau_Y (c^3 - r_Y^3)}{3}']
    point: Torques of core and ring
  - {find: r_Y, by: yielding.core_torque, say: Collect the terms., points: [Equation for the core's radius, Radius of the core]}
  - find: phi
    as: tau_Y*L/(G*r_Y)
    say: Radii stay straight, so the shaft twists as its core does. At the edge of the core the strain $r_Y \phi/L$ is just $\tau_Y/G$.
    points: [Yield strain at the core's edge, Angle of twist]
  - {find: phi_e, by: torsion.twist, unit: deg, say: 'The whole section unloads elastically, and springs back by', point: Elastic unloading}
  - {find: phi_p, as: phi - phi_e, say: The rest of the twist remains., point: Permanent twist}
  - {check: T*c/J - tau_Y < tau_Y, say: 'The reversed stress left at the surface is below yield, so unloading is indeed elastic.', needs: phi_p}
ask:
  T_Y: {about: the torque at which the shaft first yields, unit: kN*m, us: kip*in, marks: 1.5}
  T_P: {about: the fully plastic torque, unit: kN*m, us: kip*in, marks: 1.5}
  r_Y: {about: the radius of the elastic core when the auger jams, unit: mm, marks: 3}
  phi: {about: the angle of twist when the auger jams, unit: deg, marks: 2}
  phi_p: {about: the permanent twist once the torque is removed, unit: deg, marks: 2}
mistakes:
  - {in: r_Y, as: tau_Y*J/T, why: The elastic stress distribution was used after the shaft had yielded., misses_point: true}
  - {in: T_P, as: 1.5*T_Y, why: The shape factor of a rectangle in bending was used.}
  - {in: phi_e, use: {T: T_Y}, why: 'Only the yield torque was unloaded, not the whole torque.'}

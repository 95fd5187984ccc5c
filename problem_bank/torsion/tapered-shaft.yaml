format: 1
edition: 2
title: Twist of a tapered shaft
level: 3
minutes: 15
materials: {metal: [mild-steel, steel, stainless-steel, titanium]}
given:
  T: {about: torque, from: 0.09*metal.allowable_shear*d_B^3, to: 0.18*metal.allowable_shear*d_B^3, unit: N*m, digits: 2, us: {unit: kip*in}}
  d_A: {about: diameter at $A$, from: 1.5*d_B, to: 2.2*d_B, step: 5 mm, us: {step: 0.25 in}}
  d_B: {about: diameter at $B$, from: 24 mm, to: 50 mm, step: 2 mm, us: {from: 1 in, to: 2 in, step: 0.125 in}}
  L: {about: length, from: 0.6 m, to: 1.5 m, step: 0.1 m, us: {from: 24 in, to: 60 in, step: 3 in}}
  G: {about: shear modulus, value: metal.G}
require: [T > 0, d_A > d_B > 0, L > 0, G > 0]
sensible: [tau_max <= metal.allowable_shear, 0.4 deg <= phi <= 6 deg]
always: [d_A, L]
statement: >
  The solid {{ metal }} shaft of a mixer tapers uniformly from a diameter of {{ d_A }} at $A$ to {{ d_B }} at $B$, over a
  length of {{ L }}. It is held fixed at $A$, and the paddle applies a torque of {{ T }} at $B$.
  {% if needs.G %}Take $G$ = {{ G }}. {% endif %}The taper is slight enough for the torsion formulas to hold at each section.
figure:
  tapered_shaft: {length: L, diameters: [d_A, d_B], torque: T}
solution:
  - {find: tau_max, by: torsion.solid_stress, with: {d: d_B}, say: 'Every section carries the whole torque, so the stress is greatest at the surface of the small end.', points: [Small end chosen, Greatest shear stress]}
  - say: The section varies, so take a thin slice at $x$ from $A$. Its diameter $D$ falls in a straight line.
    show: D = d_A - k x, \qquad k = (d_A - d_B)/L
    point: Diameter of a slice
    figure: {tapered_shaft: {length: L, diameters: [d_A, d_B], torque: T, sliced: true}}
  - say: The slice twists by $T \, \mathrm{d}x/(G J)$, with $J = \pi D^4/32$. Add up the slices.
    show:
      - \phi = \frac{32 T}{\pi G} \int_0^L \frac{\mathrm{d}x}{(d_A - k x)^4} = \frac{32 T}{\pi G} \left[ \frac{1}{3 k (d_A - k x)^3} \right]_0^L
    points: [Twist of a slice, Integral for the twist, 'Integration, with its limits']
  - {find: phi, as: 32*T*L/(3*pi*G*(d_A - d_B))*(1/d_B^3 - 1/d_A^3), say: Put in the limits and $k$., points: [Twist in radians, Twist in degrees]}
  - check: phi > 32*T*L/(pi*G*((d_A + d_B)/2)^4)
    say: A uniform shaft of the mean diameter must twist less, since the thin half adds more than the thick half saves.
ask:
  tau_max: {about: the greatest shear stress in the shaft, unit: MPa, marks: 2}
  phi: {about: the angle through which $B$ turns, unit: deg, marks: 6}
mistakes:
  - {in: phi, as: 32*T*L/(pi*G*((d_A + d_B)/2)^4), why: The shaft was treated as uniform at its mean diameter., misses_point: true}
  - {in: phi, as: 32*T*L/(pi*G*(d_A - d_B))*(1/d_B^3 - 1/d_A^3), why: The factor of 3 was lost in the integration.}
  - {in: tau_max, use: {d_B: d_A}, why: The stress was found at the large end.}

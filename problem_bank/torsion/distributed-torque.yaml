format: 1
edition: 2
title: Post twisted against the soil
level: 3
minutes: 18
tags: [varying-load, diagrams]
materials: {metal: [mild-steel, steel, aluminium]}
given:
  T: {about: torque at $A$, from: 0.4*capacity, to: 0.85*capacity, unit: N*m, digits: 2, us: {unit: kip*in}}
  d_o: {about: outer diameter, from: 50 mm, to: 90 mm, step: 5 mm, us: {from: 2 in, to: 3.5 in, step: 0.25 in}}
  d_i: {about: bore, from: d_o - 12 mm, to: d_o - 6 mm, step: 1 mm, us: {from: d_o - 0.5 in, to: d_o - 0.25 in, step: 0.125 in}}
  a: {about: height above the ground, from: 0.5 m, to: 1 m, step: 0.1 m, us: {from: 1.5 ft, to: 3.5 ft, step: 0.5 ft}}
  b: {about: buried length, from: 1.2 m, to: 2.4 m, step: 0.1 m, us: {from: 4 ft, to: 8 ft, step: 0.5 ft}}
  h: {about: depth of the section, from: 0.2*b, to: 0.42*b, step: 0.1 m, us: {step: 0.5 ft}}
  G: {about: shear modulus, value: metal.G}
hidden:
  capacity: {about: torque that the tube can carry, value: metal.allowable_shear*pi*(d_o^4 - d_i^4)/(16*d_o)}
require: [T > 0, 0 < d_i < d_o, a > 0, 0 < h < b, G > 0]
sensible: [phi <= 6 deg, T/b <= 1.5 kN]     # what a firm soil can resist
always: [d_o, d_i, a, b]
statement: >
  A post is {{ metal | a }} tube of outer diameter {{ d_o }} and bore {{ d_i }}. It stands {{ a }} above the
  ground at $B$, and a further {{ b }} is buried. To loosen it, a torque of {{ T }} is applied at the top,
  $A$. The soil resists with a uniform torque $t$ per unit length along $BC$, and the foot $C$ carries no
  torque. {% if needs.G %}Take $G$ = {{ G }}.{% endif %}
figure:
  buried_post: {exposed: a, buried: b, torque: T}
solution:
  - say: Draw the whole post, and the part below a cut at a height $x$ above the foot.
    figure: {buried_post_free_body: {exposed: a, buried: b, torque: T}}
    point: Free body, with the soil's torque
  - {find: t, equation: T - t*b = 0, balance: T, say: The soil resists the whole of the applied torque., point: Torque per unit length}
  - say: Below the ground, a section carries only the torque of the soil beneath it. Above the ground it carries $T$.
    show: '\Sigma T = 0: \quad T(x) - t x = 0 \quad \Rightarrow \quad T(x) = t x'
    for: [diagram, T_h, phi_BC]
    point: Torque at a buried section
  - say: So the torque is constant from $A$ to $B$, and falls in a straight line to zero at $C$.
    for: diagram
    points: ['Level, then straight to zero']
    figure:
      drawing:
        alt: The torque diagram, level from A to B and falling to zero at C.
        width: 70
        items:
          - {shape: [[0, 0], [70, 0], [70*a/(a + b), 12], [0, 12]]}
          - {line: [[70*a/(a + b), 0], [70*a/(a + b), 12]], style: dashed}
          - {at: [35*a/(a + b), 12], label: '{{ T }}'}
          - {at: [0, 6], label: torque, side: left}
          - {at: [0, 0], label: $A$, side: below}
          - {at: [70*a/(a + b), 0], label: $B$, side: below}
          - {at: [70, 0], label: $C$, side: below}
  - {find: T_h, as: t*(b - h), say: 'At the depth $h$, $x = b - h$.', point: Torque at that depth}
  - {find: J, by: sections.tube_polar, say: 'For the tube,', point: Polar second moment}
  - {find: tau_h, by: torsion.shear_stress, with: {T: T_h, r: d_o/2}, say: The stress is greatest at the outer surface., point: Shear stress}
  - {find: phi_AB, by: torsion.twist, with: {L: a}, unit: rad, say: Above the ground the torque is constant., point: Twist of $AB$}
  - say: Below it the torque varies, so add up the twists of thin slices.
    show: \phi_{BC} = \int_0^b \frac{T(x) \, \mathrm{d}x}{G J} = \frac{t}{G J} \int_0^b x \, \mathrm{d}x
    point: Integral for the buried part
  - {find: phi_BC, as: t*b^2/(2*G*J), unit: rad, say: '', point: Twist of $BC$}
  - {find: phi, as: phi_AB + phi_BC, say: The two twists are in the same sense., point: Twists added}
  - {check: T*(a + b/2)/(G*J) = phi, say: The twist must be the area of the torque diagram divided by $G J$.}
ask:
  t: {about: the resisting torque per unit length, unit: N*m/m, us: lbf*in/in, marks: 2}
  diagram: {sketch: Draw the torque diagram, marks: 2}
  tau_h: {about: 'the greatest shear stress at a depth of {{ h }} below the ground', unit: MPa, marks: 3}
  phi: {about: the angle through which $A$ turns relative to $C$, unit: deg, marks: 4}
mistakes:
  - instead: {T_h: T, phi_BC: T*b/(G*J)}
    why: The whole torque was taken to reach the foot of the post.
    misses_point: true
  - {in: T_h, as: t*h, when: b != 2*h, why: 'The torque of the soil above the section was used, without the applied torque.'}
  - {in: phi, as: phi_BC, why: The twist above the ground was left out.}

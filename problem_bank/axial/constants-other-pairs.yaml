format: 1
edition: 2
title: Young's modulus and Poisson's ratio from other measurements
level: 2
minutes: 14
tags: [elastic-constants]
us_working: kip-in
materials:
  one: [brass, copper, aluminium, phosphor-bronze]
  two: [mild-steel, steel, stainless-steel, titanium]
given:
  G_1: {about: shear modulus of the first metal, from: 0.96*one.G, to: 1.04*one.G, step: 0.5 GPa, us: {step: 50 ksi}}
  K_1: {about: bulk modulus, from: 0.92*bulk, to: 1.08*bulk, step: 1 GPa, us: {step: 100 ksi}}
  G_2: {about: shear modulus of the bar, value: two.G}
  d: {about: diameter, from: 25 mm, to: 60 mm, step: 5 mm, us: {from: 1 in, to: 2.5 in, step: 0.25 in}}
  P: {about: pull, from: 0.45*two.allowable*d^2, to: 0.75*two.allowable*d^2, unit: kN, digits: 2}
  delta_d: {about: decrease in diameter, value: 2*P*poisson/(pi*d*G_2*(1 + poisson)), step: 0.0001 mm, us: {step: 0.000001 in}}
hidden:
  bulk: {value: one.E/(3*(1 - 2*one.nu))}
  poisson: {from: two.nu - 0.02, to: two.nu + 0.02, step: 0.001}
symbols: {delta_d: \delta d}
require: [G_1 > 0, 3*K_1 > 2*G_1, G_2 > 0, d > 0, P > 0, 0 < 3*pi*d*G_2*delta_d < 2*P]
sensible: [0.25 <= nu_1 <= 0.38, 0.24 <= nu_2 <= 0.37, sigma <= two.allowable]
statement: >
  A laboratory needs the elastic constants of {% if needs.G_1 and needs.G_2 %}two isotropic metals{% else %}an isotropic metal{% endif %}.
  {% if needs.G_1 %}For a sample of {{ one }}, a torsion test gives a shear modulus of {{ G_1 }}, and a test in a
  pressure chamber gives a bulk modulus of {{ K_1 }}.{% endif %}
  {% if needs.G_2 %}A round bar of {{ two }}, of diameter {{ d }}, has a shear modulus of {{ G_2 }}. Under
  a pull of {{ P }}, within its elastic range, its diameter shrinks by {{ delta_d }}.{% endif %}
solution:
  - say: >
      $G$ measures resistance to a change of shape, and $K$ to a change of volume. An isotropic metal
      has only two independent constants, so these fix $E$ and $\nu$.
    for: nu_1
    figure:
      drawing:
        alt: A square sheared into a rhombus, and a square shrunk by an equal pressure on all sides.
        width: 66
        items:
          - {shape: [[0, 0], [14, 0], [17, 14], [3, 14]]}
          - {line: [[0, 0], [0, 14], [14, 14], [14, 0]], style: dashed}
          - {shear: [[3, 14], [17, 14]], label: $\tau$}
          - {shear: [[14, 0], [0, 0]]}
          - {shear: [[14.6, 0], [17.6, 14]], offset: -1.3}
          - {shear: [[0, 14], [0, 0]], offset: -1.3}
          - {at: [8, -7], label: $\tau = G \gamma$, side: below}
          - {shape: [[51.5, 1.5], [62.5, 1.5], [62.5, 12.5], [51.5, 12.5]]}
          - {line: [[50, 0], [64, 0], [64, 14], [50, 14], [50, 0]], style: dashed}
          - {push: right, at: [51.5, 7], length: 7, label: $p$}
          - {push: left, at: [62.5, 7], length: 7}
          - {push: down, at: [57, 12.5], length: 7}
          - {push: up, at: [57, 1.5], length: 7}
          - {at: [57, -7], label: $p = -K \varepsilon_v$, side: below}
  - {equation: E_1 = 2*G_1*(1 + nu_1), say: Write Young's modulus in terms of each., point: $E$ from $G$ and $\nu$}
  - {equation: E_1 = 3*K_1*(1 - 2*nu_1), point: $E$ from $K$ and $\nu$}
  - find: nu_1
    equation: 2*G_1*(1 + nu_1) = 3*K_1*(1 - 2*nu_1)
    as: (3*K_1 - 2*G_1)/(6*K_1 + 2*G_1)
    say: Equate the two.
    point: Poisson's ratio
  - {find: E_1, as: 2*G_1*(1 + nu_1), say: Put this back into the first., point: Young's modulus}
  - {check: 9*K_1*G_1/(3*K_1 + G_1) = E_1, say: Eliminate $\nu$ instead.}
  - say: The pull makes the bar longer and thinner than it was (dashed). Only the lateral strain was measured.
    for: nu_2
    figure:
      drawing:
        alt: A bar before loading, dashed, and under the pull, when it is longer and thinner.
        items:
          - {shape: [[-30, -3.6], [30, -3.6], [30, 3.6], [-30, 3.6]]}
          - {line: [[-26, -5], [26, -5], [26, 5], [-26, 5], [-26, -5]], style: dashed}
          - {pull: left, at: [-30, 0], label: $P$}
          - {pull: right, at: [30, 0], label: $P$}
          - {dimension: [[0, -3.6], [0, 3.6]], offset: 0, label: $d - \delta d$}
  - {find: sigma, by: axial.direct_stress, with: {A: pi*d^2/4}, say: The axial stress and the size of the lateral strain are, point: Axial stress}
  - {find: epsilon_t, by: axial.strain, with: {delta: delta_d, L: d}, say: '', point: Lateral strain}
  - find: nu_2
    equation: epsilon_t = nu_2*sigma/(2*G_2*(1 + nu_2))
    as: 2*G_2*epsilon_t/(sigma - 2*G_2*epsilon_t)
    say: The lateral strain is $\nu$ times the axial strain $\sigma/E$. Since $E$ is unknown too, write it as $2 G (1 + \nu)$.
    points: [Lateral strain is $\nu \sigma/E$, $E$ eliminated, Poisson's ratio]
  - {find: E_2, as: 2*G_2*(1 + nu_2), say: Young's modulus follows., point: Young's modulus}
  - {check: nu_2*sigma*d/E_2 = delta_d, say: The two constants must give back the change of diameter.}
ask:
  nu_1: {about: "Poisson's ratio of the {{ one }}", marks: 3}
  E_1: {about: "Young's modulus of the {{ one }}", unit: GPa, marks: 1}
  nu_2: {about: "Poisson's ratio of the {{ two }}", marks: 5}
  E_2: {about: "Young's modulus of the {{ two }}", unit: GPa, marks: 1}
mistakes:
  - {in: nu_2, as: 2*G_2*epsilon_t/sigma, why: 'Young''s modulus was taken as $2 G$, as if it did not depend on Poisson''s ratio.', misses_point: true}
  - {in: nu_1, as: (3*K_1 - 2*G_1)/(3*K_1 + 2*G_1), why: The 2 was left out of $1 - 2 \nu$.}
  - {in: E_2, as: sigma/epsilon_t, why: The lateral strain was used as the axial strain.}

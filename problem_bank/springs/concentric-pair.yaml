format: 1
title: Two concentric springs
level: 2
minutes: 14
tags: [helical, indeterminate]
materials: {wire: spring-steel}
given:
  W: {about: total axial load, from: 0.4*capacity, to: 1.2*capacity, unit: N, digits: 2}
  d: {about: wire diameter of both springs, from: 6 mm, to: 14 mm, step: 1 mm}
  D_1: {about: mean diameter of the outer spring, from: D_2 + 2.6*d, to: D_2 + 4.5*d, step: 5 mm}
  n_1: {about: active coils of the outer spring, from: 6, to: 12, step: 1}
  D_2: {about: mean diameter of the inner spring, from: 6*d, to: 10*d, step: 5 mm}
  n_2: {about: active coils of the inner spring, from: n_1 + 1, to: n_1 + 5, step: 1}
hidden:
  capacity: {about: load that the inner spring could carry alone, value: wire.allowable_shear*pi*d^3/(8*D_2)}
  give: {about: compression of the inner spring per unit load, value: 8*D_2^3*n_2/(wire.G*d^4)}
require: [W > 0, d > 0, D_2 > d, D_1 > D_2 + 2*d, n_1 > 0, n_2 > 0]
sensible:
  - 4 <= D_2/d and D_1/d <= 16
  - 0.15*wire.allowable_shear <= max(tau_1, tau_2) <= wire.allowable_shear
  - max(n_1, n_2)*d + give*W_2 <= 0.5*min(n_1*D_1, n_2*D_2)    # one free length leaves both room
  - n_2*d + give*W_2 <= 4*D_2                                  # too stocky to buckle
statement: >
  Two close-coiled springs of the same free length stand one inside the other, and are squeezed
  between rigid parallel plates by a load of {{ W }}. Both are wound from the same {{ wire }} wire,
  of diameter {{ d }}. The outer spring (1) has {{ n_1 }} active coils of mean diameter {{ D_1 }},
  and the inner (2) has {{ n_2 }} of mean diameter {{ D_2 }}. Neither closes up. Consider only the
  torsion of the wire.
figure:
  concentric_springs: {wire: d, diameters: [D_1, D_2], coils: [n_1, n_2], load: W}
solution:
  - find: [W_1, W_2]
    together:
      - equation: W_1 + W_2 = W
        say: '*Equilibrium.* The two springs share the load on the plate.'
      - equation: W_1*D_1^3*n_1 = W_2*D_2^3*n_2
        say: >
          *Compatibility.* The plates compress both springs equally. For each, $\delta = 8 W D^3 n/(G d^4)$,
          and $G$ and $d$ cancel because the wire is the same.
  - find: tau_1
    by: springs.torsional_stress
    with: {W: W_1, D: D_1}
    say: The outer wire carries a torque $T = W_1 D_1/2$, and $\tau = 16 T/(\pi d^3)$.
  - find: tau_2
    by: springs.torsional_stress
    with: {W: W_2, D: D_2}
    say: The inner wire carries a torque $T = W_2 D_2/2$, and $\tau = 16 T/(\pi d^3)$.
ask:
  W_1: {about: the load on the outer spring, unit: N, marks: 4}
  W_2: {about: the load on the inner spring, unit: N, marks: 1, same_part: true}
  tau_1: {about: the greatest shear stress in the outer spring, unit: MPa, marks: 1.5}
  tau_2: {about: the greatest shear stress in the inner spring, unit: MPa, marks: 1.5, same_part: true}
mistakes:
  - {in: W_1, as: W*D_1^3*n_1/(D_1^3*n_1 + D_2^3*n_2), why: The load was shared in proportion to flexibility instead of stiffness.}
  - {use: {n_2: n_1}, when: n_1 != n_2, why: The difference in the numbers of coils was overlooked.}
  - {in: [tau_1, tau_2], use: {W_1: W, W_2: W}, why: Each spring was taken to carry the whole load.}

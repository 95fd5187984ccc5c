format: 1
edition: 2
title: Wind on a sign beside its pole
level: 3
minutes: 25
tags: [three-dimensional, wind, mohr]
materials: {metal: [mild-steel, steel]}
given:
  b: {about: width of the sign, from: 1.6 m, to: 3 m, step: 0.2 m, us: {from: 5 ft, to: 10 ft, step: 1 ft}}
  h: {about: height of the sign, from: 0.45*b, to: 0.7*b, step: 0.1 m, us: {step: 0.5 ft}}
  e: {about: offset of its centre, from: b/2 + 0.3 m, to: b/2 + 0.6 m, step: 0.1 m, us: {step: 0.5 ft}}
  L: {about: height of its centre, from: 3.5 m, to: 6 m, step: 0.25 m, us: {from: 12 ft, to: 20 ft, step: 1 ft}}
  W: {about: weight of the sign, from: (0.3 kPa)*b*h, to: (0.5 kPa)*b*h, unit: kN, digits: 2, us: {unit: lbf}}
  p: {about: wind pressure, from: 0.9 kPa, to: 1.8 kPa, step: 0.1 kPa, us: {from: 20 psf, to: 40 psf, step: 2 psf}}
  d_o: {about: outer diameter of the pole, from: cbrt(40*p*b*h*L/metal.allowable), to: cbrt(70*p*b*h*L/metal.allowable), step: 10 mm, us: {step: 0.5 in}}
  d_i: {about: bore of the pole, from: 0.86*d_o, to: 0.93*d_o, step: 2 mm, us: {step: 0.25 in}}
symbols: {tau_H: '\tau_{yx}', tau_K: '\tau_{yz}'}
require: [b > 0, h > 0, e > 0, L > 0, W >= 0, p > 0, 0 < d_i < d_o]
sensible:
  - 0.25*metal.allowable <= sigma_1 <= 0.9*metal.allowable
  - F*L^2/(3*metal.E*I) <= 1/100     # the sign sways little
always: [b, h, e, L, W, p, d_o, d_i]
statement: >
  A road sign {{ b }} wide and {{ h }} high weighs {{ W }}. It is fixed to one side of {{ metal | a }} pole
  of outer diameter {{ d_o }} and bore {{ d_i }}. Its centre is {{ e }} from the axis of the pole, and {{ L }}
  above the section through $H$ and $K$. The wind blows along $-z$, straight at the sign, with a pressure of
  {{ p }}. On the outer surface of the pole, $H$ faces the wind and $K$ faces along $+x$, as shown. Ignore the
  weight of the pole and the wind on it. Tension is positive, and so is a shear stress that acts along
  $+x$ or $+z$ on a face whose outward normal is $+y$.
figure:
  sign_post: {sign: [b, h], centre: [e, L], diameter: d_o, bore: d_i, points: [H, K]}
convention: tension is positive
solution:
  - {find: F, as: p*b*h, say: The force of the wind acts at the centre of the sign., point: Force of the wind}
  - say: >
      Cut through $H$ and $K$, and keep the upper part. Its cut face looks along $-y$, so positive
      resultants point against the axes. Double arrows are moments.
    figure: {sign_free_body: {wind: F, weight: W, centre: [e, L]}}
    point: Free body, with the resultants
    for: [N, V_z, T, M_x, M_z]
  - do: combined.resultants
    with:
      axis: y
      loads: [{force: F, along: -z, at: {x: e, y: L}}, {force: W, along: -y, at: {x: e, y: L}}]
  - say: Seen from above, the section of the lower part carries $N$ and these, each drawn the way that it acts.
    figure: {round_cut: {axis: y, points: {H: z, K: x}, hollow: true}}
    needs: [N, V_z, T, M_x, M_z]
    for: [sigma_H, sigma_K]
  - {find: A, by: sections.tube_area, say: For the tube}
  - {find: I, by: sections.tube_second_moment, say: ''}
  - find: sigma_H
    as: N/A - M_x*(d_o/2)/I
    say: The wind stretches the side that faces it. $H$ is on the neutral axis for $M_z$.
    point: Normal stress at $H$
  - find: tau_H
    by: torsion.shear_stress
    with: {r: d_o/2, J: 2*I}
    say: The shear force meets the surface head on at $H$, and gives no stress there. The torque gives a stress along $+x$, with $J = 2I$.
    point: Torsional shear alone at $H$
  - find: sigma_K
    as: N/A + M_z*(d_o/2)/I
    say: $K$ is on the neutral axis for the wind, but the weight of the sign compresses this side.
    point: Normal stress at $K$
  - {find: Q, by: combined.half_ring_first_moment, say: 'The stress from the shear force is greatest at $K$. For half the ring'}
  - {find: tau_V, by: bending.shear_stress, with: {V: V_z, b: d_o - d_i}, say: The neutral axis crosses both walls., points: [Both walls as the width, Stress from the shear force]}
  - {find: tau_K, as: tau_V - tau_H, say: 'The torque gives as much stress at $K$ as at $H$, but along $-z$, so the two add in size.', point: Shear stresses added at $K$}
  - say: Seen from outside, the element at $H$ is this.
    figure: {surface_elements: {axis: y, points: {H: {faces: z, normal: sigma_H, shear: tau_H}}}}
  - {find: sigma_1, as: sigma_H/2 + sqrt((sigma_H/2)^2 + tau_H^2), say: "Add the radius of Mohr's circle to its centre.", point: Principal stress at $H$}
  - say: The element at $K$ is this.
    figure: {surface_elements: {axis: y, points: {K: {faces: x, normal: sigma_K, shear: tau_K}}}}
  - {find: tau_max, by: stress.mohr_radius, with: {sigma_x: sigma_K, sigma_y: 0, tau_xy: tau_K}, say: "Its Mohr's circle reaches across zero, so its radius is the greatest shear stress on any plane.", points: [Radius of Mohr's circle, Greatest shear at $K$]}
  - so: 'the pole is worked harder at $H$, where the greatest shear stress is $\sigma_1 - \sigma_H/2$ = {{ sigma_1 - sigma_H/2 }}.'
    when: sigma_1 - sigma_H/2 > tau_max
    needs: tau_max
ask:
  sigma_H: {about: the normal stress $\sigma_y$ at $H$, unit: MPa, marks: 4, sense: [tensile, compressive]}
  tau_H: {about: 'the shear stress $\tau_{yx}$ at $H$', unit: MPa, marks: 3, same_part: true}
  sigma_K: {about: the normal stress $\sigma_y$ at $K$, unit: MPa, marks: 1, sense: [tensile, compressive]}
  tau_K: {about: 'the shear stress $\tau_{yz}$ at $K$', unit: MPa, marks: 3, same_part: true}
  sigma_1: {about: the greatest tensile stress at $H$, unit: MPa, marks: 1}
  tau_max: {about: the greatest shear stress at $K$, unit: MPa, marks: 2, same_part: true}
mistakes:
  - {in: T, as: 0*F*e, why: The twisting of the pole by the wind was overlooked., misses_point: true}
  - {in: tau_K, as: -tau_V - tau_H, why: The two shear stresses at $K$ were taken to oppose each other.}
  - {in: tau_V, as: V_z*Q/(I*(d_o - d_i)/2), why: Only one wall was taken as the width in the shear formula.}
  - {in: M_z, as: 0*W*e, when: W > 0, why: The weight of the sign was taken to act on the axis of the pole.}

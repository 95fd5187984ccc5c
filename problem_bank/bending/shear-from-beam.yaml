format: 1
edition: 2
title: Shear stresses in a welded girder
level: 2
minutes: 24
tags: [shear, sections, overhang]
given:
  a: {about: overhang, from: 1 m, to: 1.6 m, step: 0.2 m, us: {from: 3 ft, to: 5 ft, step: 0.5 ft}}
  L: {about: span, from: 2.4*a, to: 3.4*a, step: 0.2 m, us: {step: 1 ft}}
  P: {about: point load, from: 50 kN, to: 110 kN, step: 5 kN, us: {from: 12 kip, to: 25 kip, step: 1 kip}}
  w: {about: uniform load, from: 30 kN/m, to: 70 kN/m, step: 2 kN/m, us: {from: 2 kip/ft, to: 5 kip/ft, step: 0.2 kip/ft}}
  h: {about: depth, from: 300 mm, to: 420 mm, step: 20 mm, us: {from: 12 in, to: 17 in, step: 1 in}}
  b: {about: flange width, from: 0.45*h, to: 0.6*h, step: 10 mm, us: {step: 0.5 in}}
  t_f: {about: flange thickness, one_of: [15 mm, 18 mm, 20 mm], us: {one_of: [0.625 in, 0.75 in, 0.875 in]}}
  t_w: {about: web thickness, one_of: [8 mm, 10 mm], us: {one_of: [0.3125 in, 0.375 in]}}
sensible:
  - max(P*a, w*L^2/8)*h/(2*I) <= 160 MPa
  - R_C > 0.15*w*L
story: A girder welded from three plates carries a storage floor, and a post stands on its free end.
beam:
  points: {A: 0 m, B: a, C: a + L}
  supports: {B: pin, C: roller}
  loads: [{point: P, at: A}, {uniform: w, over: [B, C]}]
  section:
    I: {width: b, depth: h, flange: t_f, web: t_w}
    levels: {J: {depth: t_f}}
parts: [V_max, I, tau_max, tau_J]
marks: {V_max: 4, I: 2.5, tau_max: 4, tau_J: 2.5}
ask:
  tau_J: {about: 'the greatest shear stress in the web at $J$, where it meets the flange'}
solution:
  - check: tau_J < V_max/(t_w*(h - 2*t_f))
    say: The stress in the web is least at $J$, so there it must be below the whole shear force over the area of the web.
  - so: >
      the stress varies little down the web: at $J$ it is already {{ floor(100*tau_J/tau_max + 0.5) }}% of
      that at the neutral axis.
    when: tau_J > 0.7*tau_max
    needs: [tau_J, tau_max]
mistakes:
  - {slip: uniform, why: The shear stress was taken as uniform over the section., misses_point: true}
  - {in: V_max, as: R_B, why: The reaction at $B$ was taken as the greatest shear force.}

format: 1
title: Gradual, sudden and falling loads on a bar
level: 2
minutes: 14
tags: [impact]
materials: {metal: [mild-steel, steel, aluminium]}
given:
  W: {about: weight, from: 0.01*capacity, to: 0.05*capacity, unit: kN, digits: 2, us: {unit: lbf}}
  h: {about: height of the drop, from: 5 mm, to: 60 mm, step: 5 mm, us: {from: 0.25 in, to: 2.5 in, step: 0.25 in}}
  L: {about: length of the bar, from: 1.5 m, to: 4 m, step: 0.25 m, us: {from: 5 ft, to: 13 ft, step: 1 ft}}
  d: {about: diameter of the bar, from: 16 mm, to: 50 mm, step: 2 mm, us: {from: 0.625 in, to: 2 in, step: 0.125 in}}
  E: {about: Young's modulus, value: metal.E}
hidden:
  capacity: {about: steady load at the allowable stress, value: metal.allowable*pi*d^2/4}
require: [W > 0, h >= 0, L > 0, d > 0, E > 0]
sensible:
  - sigma_impact <= metal.allowable
  - h == 0 or sigma_impact >= 0.25*metal.allowable
statement: >
  A round {{ metal }} bar of diameter {{ d }} and length {{ L }} hangs from a rigid support, and has
  a rigid collar at its lower end. A weight of {{ W }} slides freely on the bar. It may be lowered
  gently on to the collar, released suddenly when just touching it, or dropped on to it from a
  height of {{ h }}. Take $E$ = {{ E }}. The bar stays elastic; ignore its mass and any loss of
  energy, but include the work that the weight does as the bar stretches.
figure:
  falling_collar: {length: L, diameter: d, weight: W, drop: h}
symbols: {sigma_gradual: \sigma_g, sigma_sudden: \sigma_s, sigma_impact: \sigma, delta_impact: \delta, U_impact: U}
solution:
  - {find: A, by: sections.circle_area}
  - find: sigma_gradual
    by: axial.direct_stress
    with: {P: W}
    say: A weight lowered gently is in equilibrium throughout, so the bar carries just the weight.
  - find: sigma_sudden
    as: 2*sigma_gradual
    say: >
      Released suddenly, the whole weight acts through the whole extension. Its work $W \delta$ equals
      the strain energy $\sigma_s A \delta/2$, so the stress is doubled.
  - say: The weight falls through $h$ and then the extension $\sigma L/E$. All its work becomes strain energy.
    equation: W*(h + sigma*L/E) = sigma^2*A*L/(2*E)
  - {find: sigma_impact, by: energy.impact_stress, say: This is a quadratic in $\sigma$. Its positive root is the peak stress.}
  - {find: delta_impact, as: sigma_impact*L/E, say: "The bar is still elastic at the peak, so Hooke's law gives the extension."}
  - {find: U_impact, by: energy.resilience, with: {sigma: sigma_impact}}
ask:
  sigma_gradual: {about: the stress in the bar when the weight is lowered gently, unit: MPa, marks: 1.5}
  sigma_sudden: {about: the peak stress when the weight is released suddenly, unit: MPa, marks: 1.5}
  sigma_impact: {about: the peak stress when the weight is dropped, unit: MPa, marks: 4}
  delta_impact: {about: the peak extension after the drop, unit: mm, marks: 1.5}
  U_impact: {about: the peak strain energy after the drop, unit: J, marks: 1.5}
mistakes:
  - {in: sigma_sudden, as: sigma_gradual, why: The sudden load was treated as a gradual one.}
  - {in: sigma_impact, as: sqrt(2*E*W*h/(A*L)), when: h*E < 800*sigma_gradual*L, why: The work done as the bar stretches was left out.}
  - {in: sigma_impact, use: {h: h/2}, when: h > 0, why: The factor 2 under the root was left out.}
  - {in: U_impact, as: sigma_impact^2*A*L/E, why: The factor of one half in the strain energy was left out.}

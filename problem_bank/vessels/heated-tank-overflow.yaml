format: 1
title: Overflow from a warmed tank of oil
level: 1
minutes: 8
tags: [thermal, liquids]
working: N-m
us_working: lbf-ft
materials:
  metal: [mild-steel, stainless-steel, aluminium]
  liquid: oil
given:
  r: {about: internal radius, from: 0.6 m, to: 2 m, step: 0.05 m, us: {from: 2 ft, to: 6.5 ft, step: 0.25 ft}}
  L: {about: length of the cylindrical part, from: 3*r, to: 8*r, step: 0.25 m, us: {step: 1 ft}}
  beta: {about: volumetric expansion coefficient of the oil, value: liquid.beta}
  alpha: {about: linear expansion coefficient of the tank, value: metal.alpha}
  delta_T: {about: rise in temperature, from: 10 degC, to: 40 degC, step: 1 degC}
symbols: {delta_T: \Delta T}
require: [r > 0, L >= 0, alpha >= 0, beta > 3*alpha, delta_T > 0]
sensible: [0.002 <= eps_net <= 0.05]     # small enough for first-order expansion
statement: >
  {% if L > 0 %}A storage tank of {{ metal }} is a cylinder {{ L }} long and of internal radius {{ r }},
  with a hemisphere added at each end.{% else %}A storage tank of {{ metal }} is a sphere of internal
  radius {{ r }}.{% endif %} It is brim full of oil on a cold morning, and its vent is open. During the
  day the tank and the oil both warm by {{ delta_T }}. The coefficient of *volumetric* expansion of the
  oil is $\beta$ = {{ beta }}, and that of *linear* expansion of the tank is $\alpha$ = {{ alpha }}.
  The tank is free of stress. Work to first order in the rise of temperature.
figure:
  vented_tank: {radius: r, length: L}
solution:
  - {find: V, as: pi*r^2*L + 4*pi*r^3/3, say: 'Add the cylinder and the two hemispheres, which make one sphere.'}
  - {find: eps_oil, as: beta*delta_T, say: The coefficient of the oil already refers to volume.}
  - find: eps_tank
    as: 3*alpha*delta_T
    say: Every length of the tank grows by a fraction $\alpha\,\Delta T$, so its capacity grows by three times that fraction.
  - {find: eps_net, as: eps_oil - eps_tank, say: The oil outgrows the tank by the difference.}
  - {find: V_lost, as: eps_net*V, say: That fraction of the contents has nowhere to go but the vent.}
ask:
  V: {about: the initial capacity of the tank, unit: m^3, marks: 2}
  eps_net: {about: the amount by which the volumetric strain of the oil exceeds that of the tank, marks: 2.5}
  V_lost: {about: the volume of warm oil that overflows, unit: m^3, marks: 1.5}
mistakes:
  - {in: V, as: pi*r^2*L, why: The hemispherical ends were left out.}
  - {in: eps_tank, as: alpha*delta_T, why: The linear strain of the tank was used for its volumetric strain.}
  - {in: eps_net, as: eps_oil, why: The expansion of the tank was left out.}

format: 1
title: Liquid pumped into a thin cylinder
level: 2
minutes: 15
tags: [thin, liquids]
materials:
  metal: [mild-steel, steel, stainless-steel, aluminium]
  liquid: [water, oil]
given:
  p: {about: internal pressure, from: 0.8*metal.allowable*t/d, to: 1.9*metal.allowable*t/d, unit: MPa, digits: 2, us: {unit: psi}}
  d: {about: internal diameter, from: 200 mm, to: 900 mm, step: 25 mm}
  t: {about: wall thickness, from: 4 mm, to: 12 mm, step: 1 mm}
  L: {about: internal length, from: 2*d, to: 4.5*d, step: 0.1 m}
  E: {about: Young's modulus, value: metal.E}
  nu: {about: Poisson's ratio, value: metal.nu}
  K: {about: bulk modulus of the liquid, value: liquid.K}
symbols: {delta_V_shell: '\delta V_{\mathrm{shell}}', delta_V_fluid: '\delta V_{\mathrm{liquid}}'}
require: [p > 0, 0 < t < d, L > 0, E > 0, 0 <= nu < 0.5, K > 0]
sensible:
  - d/t >= 20
  - 0.2*metal.allowable <= sigma_h <= metal.allowable
statement: >
  A closed {{ metal }} cylinder has an internal diameter of {{ d }}, an internal length of {{ L }} and
  a wall {{ t }} thick. For a hydraulic test it is just filled with {{ liquid }} at atmospheric
  pressure, and more is then pumped in until the gauge pressure is {{ p }}. Treat it as a thin cylinder,
  working on the internal diameter; ignore any bulging or restraint of the ends, and base each change
  of volume on the initial capacity. Take $E$ = {{ E }} and $\nu$ = {{ nu }} for the wall, and a bulk
  modulus $K$ = {{ K }} for the {{ liquid }}.
figure:
  thin_cylinder: {diameter: d, thickness: t, length: L, pressure: p, pumped: V_extra}
solution:
  - {find: sigma_h, by: vessels.hoop_stress}
  - {find: sigma_l, by: vessels.longitudinal_stress}
  - {find: eps_h, by: vessels.hoop_strain}
  - {find: eps_l, by: vessels.longitudinal_strain}
  - {find: eps_v, by: vessels.cylinder_volume_strain}
  - {find: V, by: vessels.cylinder_volume}
  - {find: delta_V_shell, by: vessels.volume_gain}
  - {find: delta_V_fluid, by: vessels.liquid_compression}
  - find: V_extra
    as: delta_V_shell + delta_V_fluid
    say: The swelling of the shell and the shrinking of the liquid both make room, and the pump must fill it all.
ask:
  delta_V_shell: {about: the increase in the capacity of the cylinder, unit: cm^3, marks: 6}
  delta_V_fluid: {about: 'the volume by which the {{ liquid }} is compressed', unit: cm^3, marks: 2}
  V_extra: {about: the extra volume pumped in, unit: cm^3, marks: 2}
mistakes:
  - {in: eps_v, as: eps_h + eps_l, why: The hoop strain was counted only once in the volume.}
  - {in: V_extra, as: delta_V_shell, why: The liquid was treated as incompressible.}
  - {in: V_extra, as: abs(delta_V_fluid - delta_V_shell), why: The two changes of volume were subtracted instead of added.}

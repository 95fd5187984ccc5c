format: 1
edition: 2
title: Shear stress across a section
level: 2
minutes: 18
tags: [shear, sections, any-structure]
convert: true
unequal_work: A tube needs no table of parts, as a channel or an I does.
story: A short steel beam in a lifting frame must be checked for shear.
section:
  V: 120 kN
  one_of:
    - channel: {width: 150 mm, depth: 160 mm, thickness: 12 mm, open: down}
    - channel: {width: 180 mm, depth: 140 mm, flange: 12 mm, web: 20 mm, open: up}
    - tube: [180 mm, 120 mm]
    - parts: [{name: bar, rectangle: [110 mm, 160 mm]}, {name: bore, circle: 70 mm, hole: true}]
    - I: {width: 90 mm, depth: 200 mm, flange: 16 mm, web: 14 mm, bottom: [160 mm, 24 mm]}
    - I: {width: 180 mm, depth: 220 mm, flange: 20 mm, web: 12 mm, bottom: [100 mm, 16 mm]}
parts: [I, tau_max, tau_diagram]
marks: {I: 3, tau_max: 4, tau_diagram: 2}
mistakes:
  - {slip: uniform, why: The shear stress was taken as uniform over the section., misses_point: true}

format: 1
edition: 2
title: Timber joist strengthened with steel
level: 3
minutes: 22
tags: [sections, composite, any-structure]
given:
  b: {about: width of the timber, from: 100 mm, to: 200 mm, step: 25 mm, us: {from: 4 in, to: 8 in, step: 1 in}}
  h: {about: depth of the timber, from: 1.5*b, to: 2.2*b, step: 20 mm, us: {step: 1 in}}
  t: {about: thickness of a plate, one_of: [6 mm, 8 mm, 10 mm, 12 mm], us: {one_of: [0.25 in, 0.375 in, 0.5 in]}}
  M: {about: sagging moment, from: (1.3 MPa)*b*h^2, to: (2.3 MPa)*b*h^2, unit: kN*m, digits: 2, us: {unit: kip*ft}}
us_working: lbf-in
sensible: [2 MPa <= sigma_1 <= 11 MPa, sigma_2 <= 180 MPa]
story: A floor beam in an old warehouse has been strengthened to carry a heavier load.
section:
  M: M
  one_of:
    - parts:
        - {name: timber, rectangle: [b, h], y: t, material: timber}
        - {name: plate, rectangle: [b, t], y: 0 mm, material: steel}
    - parts:
        - {name: timber, rectangle: [b, h], material: timber}
        - {name: left plate, rectangle: [t, h/2], x: -(b + t)/2, y: 0 mm, material: steel}
        - {name: right plate, rectangle: [t, h/2], x: (b + t)/2, y: 0 mm, material: steel}
    - parts:
        - {name: timber, rectangle: [b, h], y: 2*t, material: timber}
        - {name: bottom plate, rectangle: [b, 2*t], y: 0 mm, material: steel}
        - {name: top plate, rectangle: [b, t], y: h + 2*t, material: steel}
parts: [y_bar, I, sigma_1, sigma_2]
marks: {y_bar: 4.5, I: 3, sigma_1: 1.5, sigma_2: 2}
solution:
  - so: >
      the greatest stress in the timber is {{ floor(100*sigma_1*b*h^2/(6*M) + 0.5) }}% of the $6 M/(b h^2)$
      that it would have had without the steel.
    needs: sigma_1
ask:
  sigma_1: {us: psi}
mistakes:
  - {slip: one_material, why: The steel was counted as timber of its own width., misses_point: true}

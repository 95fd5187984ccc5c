format: 1
edition: 2
title: Rolled beam with bolted cover plates
level: 2
minutes: 18
tags: [rolled, shear, fasteners, design]
given:
  b: {about: plate width, from: 220 mm, to: 300 mm, step: 10 mm, us: {from: 9 in, to: 12 in, step: 0.5 in}}
  t: {about: plate thickness, one_of: [12 mm, 15 mm, 16 mm, 18 mm, 20 mm], us: {one_of: [0.5 in, 0.625 in, 0.75 in]}}
  sigma_a: {about: allowable stress, one_of: [150 MPa, 160 MPa, 165 MPa], us: {one_of: [22 ksi, 24 ksi]}}
  V: {about: shear force, from: 180 kN, to: 320 kN, step: 10 kN, us: {from: 40 kip, to: 72 kip, step: 2 kip}}
  F: {about: strength of a bolt, from: 16 kN, to: 32 kN, step: 1 kN, us: {from: 3.5 kip, to: 7.5 kip, step: 0.25 kip}}
sensible: [70 mm <= s <= 250 mm]
us_working: kip-in
section:
  rolled:
    SI: {one_of: [IPE 400, IPE 450, UB 457x191x74, ISMB 500, W460x74]}
    US: {one_of: [W16x45, W16x50, W18x50, W18x55]}
statement: >
  To carry new machinery, a rolled-steel {{ rolled }} floor beam has a plate {{ b }} wide and
  {{ t }} thick bolted to each flange. The table is for the rolled shape alone. Ignore the bolt holes.
  {% if needs.sigma_a %}The allowable bending stress is {{ sigma_a }}.{% endif %}
  {% if needs.V %}The greatest vertical shear force is {{ V }}.{% endif %}
  {% if needs.F %}The bolts are in pairs, one on each side of the web, and each can safely carry {{ F }} in shear.{% endif %}
figure:
  plated_shape:
    depth: h
    flange: [b_f, t_f]
    web: t_w
    plate: [b, t]
    title: '{{ rolled }}'
    properties: [A_table, I_x_table, I_y_table, S_table, Z_table]
solution:
  - find: I_p
    as: b*t^3/12 + b*t*((h + t)/2)^2
    say: The section is symmetrical, so the neutral axis stays at mid-depth. One plate has its own second moment and a parallel-axis term.
    points: [Arm to the middle of a plate, Plate by parallel axes]
  - {find: I_c, as: I_x_table + 2*I_p, say: Add both plates to the value in the table., point: Both plates and the rolled shape}
  - find: M_a
    as: sigma_a*I_c/(h/2 + t)
    say: The stress $M y/I$ is greatest at the outer face of a plate.
    points: [Distance to the outer face, Allowable moment]
  - so: the plates raise the allowable moment by {{ floor(100*(M_a/(sigma_a*S_table) - 1) + 0.5) }}%, from the $\sigma_a S$ of the rolled shape alone.
  - say: The bolts pass shear to the plate alone, so $Q$ is the first moment of one plate about the neutral axis.
    figure:
      area_beyond:
        layer: h/2
        section:
          parts: [{rectangle: [b, t]}, {rectangle: [b_f, t_f]}, {rectangle: [t_w, h - 2*t_f]}, {rectangle: [b_f, t_f]}, {rectangle: [b, t]}]
    point: Plate alone beyond the joint
  - {find: Q, as: b*t*(h + t)/2, say: '', point: First moment of the plate}
  - {find: q, by: bending.shear_flow, with: {I: I_c}, point: Shear flow}
  - {find: s, as: 2*F/q, say: Each pair of bolts must carry the flow over one pitch., points: [Two bolts share the flow, Greatest pitch]}
  - so: the bolts must be this close where the shear force is greatest. Elsewhere the pitch may grow as $V$ falls.
    needs: s
parts: [I_c, M_a, q, s]
ask:
  I_c: {about: the second moment of area of the plated section about its neutral axis, unit: mm^4, marks: 3}
  M_a: {about: the allowable bending moment, unit: kN*m, marks: 2}
  q: {about: the shear flow between one plate and its flange, unit: N/mm, us: kip/in, marks: 3}
  s: {about: the greatest allowable pitch of the pairs of bolts along the beam, unit: mm, marks: 2}
mistakes:
  - {in: I_p, as: b*t^3/12, why: The parallel-axis term of the plates was left out., misses_point: true}
  - {in: Q, as: b*t*(h + t)/2 + b_f*t_f*(h - t_f)/2, why: The flange was counted in $Q$ with the plate.}
  - {in: s, as: F/q, why: Only one bolt of each pair was counted.}
  - {in: M_a, as: sigma_a*I_c/(h/2), why: 'The stress was found at the flange, not at the outer face of the plate.'}

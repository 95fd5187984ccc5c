format: 1
title: Stresses in a thin cylinder
kind: theory
level: 1
minutes: 8
marks: 6
tags: [derivation, thin]
statement: Derive the hoop and longitudinal stresses in a closed thin cylinder of internal diameter $d$ and wall thickness $t$, under an internal pressure $p$.
solution:
  - say: Cut a length $L$ along a diameter, and then cut the cylinder across. The wall is thin, so each stress is taken as uniform through it.
    marks: 1
    figure:
      drawing:
        alt: Half a cylinder seen end on, and a cylinder cut across, each with the pressure and the wall stress on it.
        width: 105
        items:
          - {at: [0, 0], circle: 14, angles: [0, 180], style: thick}
          - {arrow: [[0, 5], [0, 13.5]], style: thin}
          - {arrow: [[4, 4], [9.5, 9.5]], style: thin}
          - {arrow: [[-4, 4], [-9.5, 9.5]], style: thin}
          - {at: [0, 2], label: $p$, side: 'on'}
          - {arrow: [[14, 0], [14, -8]]}
          - {arrow: [[-14, 0], [-14, -8]]}
          - {at: [15, -5], label: $\sigma_h$, side: right}
          - {at: [-15, -5], label: $\sigma_h$, side: left}
          - {line: [[70, 14], [42, 14], [42, -8], [70, -8]], style: thick}
          - {arrow: [[50, 9], [42.5, 9]], style: thin}
          - {arrow: [[50, 3], [42.5, 3]], style: thin}
          - {arrow: [[50, -3], [42.5, -3]], style: thin}
          - {at: [51, 3], label: $p$, side: right}
          - {arrow: [[70, 14], [79, 14]]}
          - {arrow: [[70, -8], [79, -8]]}
          - {at: [79, 14], label: $\sigma_l$, side: right}
          - {at: [79, -8], label: $\sigma_l$, side: right}
derivation:
  lines:
    - {assume: 2*sigma_h*t*L = p*d*L, say: 'The pressure on the half acts as if on its projected area, and the two cut edges hold it.', marks: 1.5}
    - {hence: sigma_h = p*d/(2*t), say: That gives the hoop stress., marks: 1}
    - {assume: sigma_l*pi*d*t = p*pi*d^2/4, say: The ring of wall holds the pressure on the end., marks: 1.5}
    - {hence: sigma_l = p*d/(4*t), say: The longitudinal stress is half the hoop stress., marks: 1}
  proves: [vessels.hoop_stress, vessels.longitudinal_stress]

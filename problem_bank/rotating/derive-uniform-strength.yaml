format: 1
title: Profile of a disc of uniform strength
kind: theory
level: 3
minutes: 12
marks: 8
tags: [derivation, discs]
statement: Derive how the thickness of a disc must vary with radius if, at an angular speed $\omega$, its radial and hoop stresses are both to equal $\sigma$ everywhere.
solution:
  - say: Take an element of thickness $t$ that lies between $r$ and $r + dr$, and subtends a small angle $d\theta$.
    marks: 1.5
    figure:
      drawing:
        alt: A wedge-shaped element of the disc, with the same stress on all four faces and an outward inertia force.
        width: 65
        items:
          - {shape: [[24, -5], [40, -8.3], [40.8, 0], [40, 8.3], [24, 5], [24.5, 0]]}
          - {line: [[24, 5], [0, 0], [24, -5]], style: dashed}
          - {arrow: [[24.5, 0], [18, 0]]}
          - {arrow: [[40.8, 0], [48, 0]]}
          - {arrow: [[32, 6.7], [30.6, 13.6]]}
          - {arrow: [[32, -6.7], [30.6, -13.6]]}
          - {arrow: [[29, 0], [37, 0]], style: thin}
          - {at: [48, 0], label: $\sigma$, side: right}
          - {at: [17.5, 0], label: $\sigma$, side: left}
          - {at: [30.6, 13.6], label: $\sigma$}
          - {at: [30.6, -13.6], label: $\sigma$, side: below}
          - {at: [32.5, 0.8], label: $\rho \omega^2 r$}
          - {at: [0, 0], label: axis, side: left}
derivation:
  varies: {t: r}
  lines:
    - assume: diff(sigma*t*r, r) - sigma*t + rho*omega^2*r^2*t = 0
      say: >
        Resolve outward, and divide by $dr \, d\theta$. The first term is the difference of the forces on the curved faces,
        the second the inward pull of the hoop stress, and the third the inertia force.
      marks: 3
    - {hence: '1/t*diff(t, r) = -rho*omega^2*r/sigma', say: 'The stress is constant, so two terms cancel and the variables separate.', marks: 1.5}
    - hence: t = t_0*exp(-rho*omega^2*r^2/(2*sigma))
      solves: 2
      say: Integrate. The constant $t_0$ is the thickness on the axis.
      marks: 2
  proves: rotating.uniform_strength

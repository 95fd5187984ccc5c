format: 1
title: Strains in a plate from the movements of its corners
edition: 2
level: 1
minutes: 12
tags: [strain]
given:
  a: {about: width, from: 400 mm, to: 800 mm, step: 50 mm, us: {from: 16 in, to: 32 in, step: 2 in}}
  b: {about: height, from: 0.55*a, to: 0.85*a, step: 50 mm, us: {step: 2 in}}
  u_B: {about: movement of $B$ along $x$, from: 0.001*a, to: 0.0025*a, step: 0.1 mm, either_sign: true, us: {step: 0.005 in}}
  v_B: {about: movement of $B$ along $y$, from: 0.001*a, to: 0.0025*a, step: 0.1 mm, either_sign: true, us: {step: 0.005 in}}
  u_D: {about: movement of $D$ along $x$, from: 0.001*b, to: 0.003*b, step: 0.1 mm, either_sign: true, us: {step: 0.005 in}}
  v_D: {about: movement of $D$ along $y$, from: 0.001*b, to: 0.0025*b, step: 0.1 mm, either_sign: true, us: {step: 0.005 in}}
symbols: {eps_AC: '\varepsilon_{AC}'}
require: [a > 0, b > 0, 'max(abs(u_B), abs(v_B)) < 0.05*a', 'max(abs(u_D), abs(v_D)) < 0.05*b']
sensible:   # so that exact geometry gives the same answers, well within the tolerance
  - min(abs(gamma_xy), abs(eps_AC)) >= 0.001
  - abs(alpha*eps_x + beta*eps_y) <= 0.004*abs(gamma_xy)
  - max(alpha^2/2 - 0.004*abs(eps_x), beta^2/2 - 0.004*abs(eps_y)) <= 0
  - (u_C^2 + v_C^2 - delta^2)/(2*L) <= 0.004*abs(delta)
always: [a, b, u_B, v_B, u_D, v_D]
statement: >
  A rectangular polycarbonate window panel $ABCD$ is {{ a }} wide and {{ b }} high. When its frame is loaded, the panel strains
  uniformly into a parallelogram. Measured from corner $A$, corner $B$ moves {{ abs(u_B) }} to the
  {% if u_B >= 0 %}right{% else %}left{% endif %} and {{ abs(v_B) }} {% if v_B >= 0 %}up{% else %}down{% endif %}, and corner $D$ moves {{ abs(u_D) }} to the
  {% if u_D >= 0 %}right{% else %}left{% endif %} and {{ abs(v_D) }} {% if v_D >= 0 %}up{% else %}down{% endif %}. The strains are small, and the figure exaggerates them.
  Extension is positive{% if asks.gamma_xy %}, and so is a shear strain that closes the angle at $A${% endif %}. Answer in microstrain
  ($1\;\mu\varepsilon = 10^{-6}$).
figure:
  moved_corners: {sides: [a, b], B: [u_B, v_B], D: [u_D, v_D]}
convention: movements are positive along $x$ and $y$
solution:
  - {find: eps_x, by: axial.strain, with: {delta: u_B, L: a}, say: 'A small movement across a line only turns it, so just the movement along it changes its length.', point: Strain along $AB$}
  - {find: eps_y, by: axial.strain, with: {delta: v_D, L: b}, say: '', point: Strain along $AD$}
  - say: Both sides turn at $A$. Count each turn as positive when it closes the corner, as drawn here.
    figure: {turned_sides: {turns: [alpha, beta]}}
    for: gamma_xy
  - {find: alpha, as: v_B/a, say: A small angle in radians is the sideways movement over the length., point: Turn of $AB$}
  - {find: beta, as: u_D/b, say: '', point: Turn of $AD$}
  - {find: gamma_xy, as: alpha + beta, say: The shear strain is the whole decrease of the right angle., point: 'Turns added, with their signs'}
  - so: the angle at $A$ {% if gamma_xy > 0 %}closes{% else %}opens{% endif %} by {{ abs(gamma_xy) | deg }}.
    when: abs(gamma_xy) > 0.000000001
  - {find: u_C, as: u_B + u_D, say: 'Opposite sides stay parallel, so $C$ moves by the sum of the movements of $B$ and $D$.'}
  - {find: v_C, as: v_B + v_D, say: '', point: Movement of $C$}
  - {find: L, as: sqrt(a^2 + b^2), say: The diagonal has the length}
  - {find: delta, as: (u_C*a + v_C*b)/L, say: 'Its length changes by the part of the movement of $C$ that lies along it. Its direction cosines are $a/L$ and $b/L$.', point: Change of length of $AC$}
  - {find: eps_AC, by: axial.strain, say: '', point: Strain along $AC$}
  - check: (eps_x*a^2 + eps_y*b^2 + gamma_xy*a*b)/L^2 = eps_AC
    when: abs(eps_AC) > 0.000000001
    say: Transforming the three strains to the direction of $AC$ must give the same.
ask:
  eps_x: {about: the normal strain along $AB$, unit: microstrain, marks: 1}
  eps_y: {about: the normal strain along $AD$, unit: microstrain, marks: 1, same_part: true}
  gamma_xy: {about: 'the shear strain $\gamma_{xy}$ at $A$', unit: microstrain, marks: 3}
  eps_AC: {about: the normal strain along the diagonal $AC$, unit: microstrain, marks: 3}
mistakes:
  - {use: {v_B: 0*v_B}, when: v_B != 0, why: 'Only the turn of $AD$ was counted, as if $AB$ stayed level.', misses_point: true}
  - {in: gamma_xy, as: alpha - beta, why: One turn was given the wrong sign.}
  - {instead: {alpha: v_B/b, beta: u_D/a}, why: Each sideways movement was divided by the wrong side.}

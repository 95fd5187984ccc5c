format: 1
title: Principal strains and stresses from three gauges
edition: 2
level: 3
minutes: 22
us_working: kip-in
tags: [mohr, strain]
materials: {metal: [steel, alloy-steel, aluminium]}
given:
  eps_a: {about: strain, from: 0.15*limit, to: 0.7*limit, step: 10 microstrain}
  eps_b: {about: strain, from: 0.1*limit, to: 0.6*limit, step: 10 microstrain, either_sign: true}
  eps_c: {about: strain, from: 0.1*limit, to: 0.5*limit, step: 10 microstrain, either_sign: true}
  # A delta rosette. Set other angles, and the key solves the general equations.
  theta_b: {about: angle of gauge, value: 60 deg}
  theta_c: {about: angle of gauge, value: 2*theta_b}
  E: {about: Young's modulus, value: metal.E}
  nu: {about: Poisson's ratio, value: metal.nu}
hidden:
  limit: {value: metal.allowable/metal.E}
require:
  - 0 deg < theta_b < theta_c < 360 deg
  - min(abs(sin(theta_b)), abs(sin(theta_c)), abs(sin(theta_c - theta_b))) > 0.1      # no two gauges in line
  - eps_a != eps_b or eps_a != eps_c
  - E > 0
  - 0 <= nu < 0.5
sensible:
  - min(abs(eps_x - eps_y), abs(gamma_xy)) >= 0.6*R >= 0.08*limit
  - 0.12*R <= abs(eps_avg) <= 1.5*R
  - min(abs(eps_y), abs(eps_1), abs(eps_2), abs(sigma_1)/E, abs(sigma_2)/E) >= 0.15*R
  - max(abs(sigma_1), abs(sigma_2), sigma_1 - sigma_2) <= metal.allowable
always: [theta_b, theta_c]
statement: >
  A rosette is bonded to the free surface of {{ metal | a }} suspension arm. Gauge $a$ lies along $x$, and gauges
  $b$ and $c$ are at {{ theta_b }} and {{ theta_c }} anticlockwise from it. Under load they read
  $\varepsilon_a$ = {{ eps_a }}, $\varepsilon_b$ = {{ eps_b }} and $\varepsilon_c$ = {{ eps_c }}, where $1\;\mu\varepsilon$ is a strain
  of $10^{-6}$. Take {% if needs.E %}$E$ = {{ E }}, $\nu$ = {{ nu }} and {% endif %}extension as positive. {% if needs.R %}The principal values wanted are those
  in the plane of the surface.{% endif %}
figure:
  rosette: {angles: [theta_b, theta_c]}
convention: extension and tension are positive
solution:
  - say: A gauge at the angle $\theta$ reads the normal strain along its own line.
    by: strain.along_line
    point: Strain along an inclined gauge
  - {find: eps_x, as: eps_a, say: Gauge $a$ gives one strain at once.}
  - say: Put in the angles of the other two.
    show:
      - \varepsilon_b = {{ cos(theta_b)^2 | number }}\, \varepsilon_x + {{ sin(theta_b)^2 | number }}\, \varepsilon_y {% if sin(2*theta_b) < 0 %}-{% else %}+{% endif %} {{ abs(sin(2*theta_b))/2 | number }}\, \gamma_{xy}
      - \varepsilon_c = {{ cos(theta_c)^2 | number }}\, \varepsilon_x + {{ sin(theta_c)^2 | number }}\, \varepsilon_y {% if sin(2*theta_c) < 0 %}-{% else %}+{% endif %} {{ abs(sin(2*theta_c))/2 | number }}\, \gamma_{xy}
    when: &mirrored abs(cos(2*theta_b) - cos(2*theta_c)) < 0.000000001
    needs: eps_x
    for: [gamma_xy, eps_y]
    point: &both Equations for the other gauges
  - find: gamma_xy
    when: *mirrored
    as: (eps_b - eps_c)/sin(2*theta_b)
    say: They differ only in the sign of the last term. Subtracting leaves twice that term, which is $\gamma_{xy} \sin 2\theta_b$.
    point: &shear 'Shear strain, with its sign'
  - find: k_b
    when: &other abs(cos(2*theta_b) - cos(2*theta_c)) >= 0.000000001
    as: (eps_b - eps_x*cos(theta_b)^2)/sin(theta_b)^2
    say: For each other gauge, take the known term across and divide by $\sin^2\theta$. That leaves $\varepsilon_y + \gamma_{xy} \cot\theta = k$, where
  - {find: k_c, when: *other, as: (eps_c - eps_x*cos(theta_c)^2)/sin(theta_c)^2, say: '', point: *both}
  - {find: gamma_xy, when: *other, as: (k_b - k_c)/(cos(theta_b)/sin(theta_b) - cos(theta_c)/sin(theta_c)), say: Subtract one equation from the other., point: *shear}
  - {find: eps_y, when: *mirrored, as: ((eps_b + eps_c)/2 - eps_x*cos(theta_b)^2)/sin(theta_b)^2, say: The mean of the two equations has no shear strain in it., point: &along Strain along $y$}
  - {find: eps_y, when: *other, as: (eps_b - eps_x*cos(theta_b)^2 - gamma_xy*sin(theta_b)*cos(theta_b))/sin(theta_b)^2, say: Go back to gauge $b$., point: *along}
  - {do: strain.principal_strains}
  - check: eps_avg + R*cos(2*(theta_c - theta_p)) = eps_c
    when: abs(eps_c) > 0.000000001
    say: The circle must give back the reading of gauge $c$.
  - figure:
      strain_circle: {state: [eps_x, eps_y, gamma_xy], directions: {a: 0 deg, b: theta_b, c: theta_c}}
    say: On Mohr's circle the gauges lie twice as far apart as they do on the part.
    for: theta_p
    needs: [eps_1, eps_2]
  - {find: sigma_1, by: stress.from_strains, with: {eps_x: eps_1, eps_y: eps_2}, say: 'A free surface is in plane stress, and its principal stresses lie along the principal strains.', points: [Hooke's law in plane stress, Greater principal stress]}
  - {find: sigma_2, by: stress.from_strains, with: {eps_x: eps_2, eps_y: eps_1}, say: '', point: Lesser principal stress}
ask:
  gamma_xy: {about: 'the engineering shear strain $\gamma_{xy}$', unit: microstrain, marks: 3}
  eps_y: {about: the normal strain $\varepsilon_y$, unit: microstrain, marks: 1, same_part: true}
  eps_1: {about: the greater principal strain $\varepsilon_1$, unit: microstrain, marks: 3}
  eps_2: {about: the lesser principal strain $\varepsilon_2$, unit: microstrain, marks: 1, same_part: true}
  theta_p: {about: 'the angle $\theta_p$ anticlockwise from $x$ to the greater principal strain, between $0^{\circ}$ and $180^{\circ}$', unit: deg, period: 180 deg, marks: 2}
  sigma_1: {about: the greater principal stress $\sigma_1$, unit: MPa, marks: 2, sense: [tensile, compressive]}
  sigma_2: {about: the lesser principal stress $\sigma_2$, unit: MPa, marks: 1, same_part: true, sense: [tensile, compressive]}
mistakes:
  - {instead: {gamma_xy: 2*eps_b - eps_a - eps_c, eps_y: eps_c}, when: theta_b != 45 deg or theta_c != 90 deg, why: 'The formulas for a $45^{\circ}$ rosette were used.', misses_point: true}
  - {in: R, use: {gamma_xy: 2*gamma_xy}, why: The shear strain was not halved for the radius.}
  - {in: [sigma_1, sigma_2], use: {nu: 0}, why: Each principal strain was simply multiplied by $E$.}

format: 1
title: A missing stress from a known principal stress
edition: 2
level: 2
minutes: 15
tags: [mohr]
us_working: kip-in
materials: {metal: steel}
given:
  sigma_x: {about: normal stress, from: 20 MPa, to: 100 MPa, step: 5 MPa, either_sign: true}
  tau_xy: {about: shear stress, from: 20 MPa, to: 65 MPa, step: 5 MPa, either_sign: true}
  sigma_1: {about: greater principal stress, from: 'max(15 MPa, sigma_x + 0.4*abs(tau_xy))', to: 'max(40 MPa, sigma_x + 2.4*abs(tau_xy))', step: 5 MPa}
require: [sigma_1 > sigma_x, tau_xy != 0]
sensible:
  - min(abs(sigma_x - sigma_y), abs(sigma_y), abs(sigma_1 - sigma_y)) >= 12 MPa
  - 0.15*tau_max <= abs(sigma_1 + sigma_2)/2 <= 2*tau_max
  - abs(sigma_2) >= 0.15*tau_max
  - max(abs(sigma_1), abs(sigma_2), 2*tau_max) <= metal.allowable
statement: >
  A point in the {{ metal }} gusset plate of a bridge truss is in plane stress. It is known that $\sigma_x$ = {{ sigma_x }} and
  $\tau_{xy}$ = {{ tau_xy }}, and that the greater principal stress in the plane is $\sigma_1$ = {{ sigma_1 }}.
  The record of $\sigma_y$ has been lost, and it may have either sign. Tension is positive, and $\tau_{xy}$ is positive
  when it acts along $+y$ on the face whose outward normal is $+x$.
figure:
  element_with_unknown: {sigma_x: sigma_x, tau_xy: tau_xy, unknown: sigma_y}
convention: tension is positive
solution:
  - say: The principal stress is the centre of Mohr's circle plus its radius, and both hold the unknown.
    equation: sigma_1 = (sigma_x + sigma_y)/2 + sqrt(((sigma_x - sigma_y)/2)^2 + tau_xy^2)
    point: Equation for the principal stress
    for: sigma_y
  - say: Put the root on its own, and square.
    equation: (sigma_1 - (sigma_x + sigma_y)/2)^2 = ((sigma_x - sigma_y)/2)^2 + tau_xy^2
    point: Root isolated and squared
  - find: sigma_y
    equation: (sigma_1 - sigma_x)*(sigma_1 - sigma_y) = tau_xy^2
    as: sigma_1 - tau_xy^2/(sigma_1 - sigma_x)
    say: The terms in $\sigma_y^2$ cancel, so there is only one answer.
    points: [Reduced to a linear equation, 'Missing stress, with its sign']
  - {find: sigma_2, as: sigma_x + sigma_y - sigma_1, say: The normal stresses on any two perpendicular planes have the same sum., points: [Sum of the normal stresses, Lesser principal stress]}
  - {find: tau_max, as: (sigma_1 - sigma_2)/2, say: The principal stresses are the ends of a diameter of the circle., point: Greatest shear stress}
  - {check: sqrt(((sigma_x - sigma_y)/2)^2 + tau_xy^2) = tau_max, say: The completed state of stress must give the same radius.}
  - {do: stress.principal_direction, with: {sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}}
  - figure:
      mohr_circle: {sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy, principal: [sigma_1, sigma_2, theta_p]}
    say: Only one circle with its centre on the axis passes through both $X$ and $\sigma_1$. The point $Y$, opposite $X$, shows the missing stress.
    for: theta_p
    needs: sigma_2
ask:
  sigma_y: {about: the normal stress $\sigma_y$, unit: MPa, marks: 4, sense: [tensile, compressive]}
  sigma_2: {about: the lesser principal stress in the plane, unit: MPa, marks: 2, sense: [tensile, compressive]}
  tau_max: {about: the greatest shear stress in the plane, unit: MPa, marks: 1}
  theta_p: {about: 'the angle $\theta_p$ anticlockwise from $x$ to $\sigma_1$, between $0^{\circ}$ and $180^{\circ}$', unit: deg, period: 180 deg, marks: 2}
mistakes:
  - {in: sigma_y, as: 2*(sigma_1 - abs(tau_xy)) - sigma_x, why: 'The radius was taken as $\tau_{xy}$ alone, as if it did not depend on $\sigma_y$.', misses_point: true}
  - {in: sigma_y, as: sigma_1 + tau_xy^2/(sigma_1 - sigma_x), why: A sign was lost in solving for $\sigma_y$.}
  - {in: tau_max, as: sigma_1 - sigma_2, why: The diameter of the circle was given for its radius.}

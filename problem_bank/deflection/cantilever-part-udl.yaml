format: 1
edition: 2
title: Cantilever loaded over its outer part
level: 2
minutes: 14
tags: [superposition, standard-results, cantilever]
materials: {metal: [mild-steel, steel]}
given:
  w: {about: uniform load, from: 0.4*M_safe/(d*(c + d/2)), to: 0.75*M_safe/(d*(c + d/2)), unit: kN/m, digits: 2}
  M_0: {about: end couple, from: 0.1*M_safe*railed, to: 0.2*M_safe*railed, unit: kN*m, digits: 2}
  c: {about: unloaded length, from: 1.2 m, to: 2 m, step: 0.1 m, us: {from: 4 ft, to: 7 ft, step: 0.5 ft}}
  d: {about: loaded length, from: 0.5*c, to: 0.9*c, step: 0.1 m, us: {step: 0.5 ft}}
  I: {about: second moment of area, from: ((c + d)/40)^4, to: ((c + d)/28)^4, unit: mm^4, digits: 2}
hidden:
  railed: {about: whether there is a couple, one_of: [0, 1]}
  depth: {about: depth of a rolled section with this I, value: 3.2*I^(1/4)}
  M_safe: {about: moment at the allowable stress, value: 2*metal.allowable*I/depth}
require: [M_0 >= 0]
sensible:
  - (c + d)/1200 <= delta_C <= (c + d)/150
beam:
  points: {A: 0, B: c, C: c + d}
  supports: {A: fixed}
  loads:
    - {uniform: w, over: [B, C]}
    - {couple: M_0, at: C}
  material: metal
  I: I
statement: >
  {{ metal | A }} cantilever $AC$ is built into a wall at $A$, and carries a walkway clear of that
  wall. The first {{ c }} is unloaded, and the walkway puts {{ w }} on the outer {{ d }}, from $B$ to
  $C$.{% if M_0 > 0 %} An edge beam at $C$ applies a clockwise couple of {{ M_0 }}.{% endif %} Take
  $E$ = {{ E }} and $I$ = {{ I }}, and neglect self-weight. Take clockwise slopes and
  downward deflections as positive. You may quote the standard results in the table.
method: superposition
parts: [theta_C, delta_C]
marks: {theta_C: 4, delta_C: 3}
table:
  head: [Load on a cantilever of length $l$, Slope at the tip, Deflection at the tip]
  rows:
    - ['Uniform $w$, over the whole length', $w l^3/(6 E I)$, $w l^4/(8 E I)$]
    - [Couple $M$ at the tip, $M l/(E I)$, $M l^2/(2 E I)$]
solution:
  - check: delta_C_2 = -(w*c^4/(8*EI) + d*w*c^3/(6*EI))
    say: >
      Case 2 also follows from the table. $B$ rises as the tip of a cantilever of length $c$, and $BC$ stays
      straight, so $C$ rises by a further $d$ times the slope at $B$.
    needs: [delta_C]
mistakes:
  - instead: {theta_C_2: '0', delta_C_2: '0'}
    why: The load was carried back to the wall, and the added part was not taken off again.
    misses_point: true
  - in: delta_C_2
    as: -w*c^4/(8*EI)
    why: The load that is taken off was allowed for at $B$ only, without the straight length beyond it.

format: 1
edition: 2
title: A support that settles
kind: concept
level: 2
minutes: 2
tags: [settlement]
hidden:
  case: {one_of: [1, 2, 3]}
  sinks_B: {value: 1*(case != 2)}
  continuous: {value: 1*(case != 3)}
  gain_B: {value: continuous*((1 - sinks_B)/2 - sinks_B)}
statement: >
  A uniformly loaded beam rests on simple supports at $A$, $B$ and $C$, with $B$ at mid-length. It
  {% if continuous == 1 %}is continuous over $B${% else %}has an internal hinge over $B${% endif %}. The
  support at {% if sinks_B == 1 %}$B${% else %}$C${% endif %} settles slightly, and the beam stays in
  contact with it. What happens to the reactions?
solution:
  - say: >
      {% if continuous == 0 %}With the hinge, the beam is statically determinate. Each span tilts
      without bending, and equilibrium gives the same reactions as before.{% else %}The beam must bend
      to follow the support. $B$ ends up {% if gain_B > 0 %}above{% else %}below{% endif %} the line
      $AC$, so it takes {% if gain_B > 0 %}more{% else %}less{% endif %} load. To keep the moments about
      $B$ in balance, the two ends change equally, the other way.{% endif %}
options:
  - text: The reaction at $B$ decreases, and the other two increase.
    right: gain_B < 0
    why: >
      {% if continuous == 0 %}A sinking support was thought always to shed load. That needs a beam that
      resists being bent there.{% else %}Any settlement was thought to relieve the middle. Here $B$ is
      left standing higher than the line of the ends.{% endif %}
  - text: The reaction at $B$ increases, and the other two decrease.
    right: gain_B > 0
    why: >
      The load was thought to run to the lowest support, as water would. A sinking support never gains
      load.
  - text: All three reactions stay just as they were before.
    right: gain_B == 0
    why: >
      Reactions were thought to depend on the loads alone. That is so only in a statically determinate
      beam.
  - text: >
      The reaction at {% if sinks_B == 1 %}$B$ decreases, and the others do not change.{% else %}$C$
      decreases, and the other two increase.{% endif %}
    why: >
      {% if sinks_B == 1 %}Only the support that moved was thought to change. The three must still add
      up to the load.{% else %}The load that $C$ sheds was shared between the others. Moments about $B$
      show that $A$ must lose as much as $C$.{% endif %}

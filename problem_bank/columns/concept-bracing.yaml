format: 1
edition: 2
title: What braces add
kind: concept
level: 2
minutes: 2
tags: [euler, scaling]
given:
  n: {one_of: [2, 3, 4]}
hidden:
  planes: {one_of: [1, 2]}
statement: >
  A very slender round column has ball joints at both ends. Braces are added that divide it into {{ n }}
  equal lengths, and leave it free to turn. At each braced point it cannot move {% if planes == 2 %}in
  any horizontal direction{% else %}east or west, but can still move north or south{% endif %}. By what
  factor is its elastic buckling load multiplied?
solution:
  - find: f
    as: n^2
    when: planes == 2
    say: Each of the $n$ lengths buckles as a pinned column. Euler's load goes as $1/L^2$, so the factor is
  - find: f
    as: min(n^2, 1)
    when: planes == 1
    say: >
      With $n$ lengths, the load for buckling east or west grows by $n^2$. That for north or south is
      unchanged, and the lesser governs.
options:
  - text: $1$
    right: f == 1
    why: >
      The braces were ignored because they carry none of the load. They force a shorter wave, which
      needs more load.
  - text: '{{ n }}'
    why: >
      The load was taken to go as $1/L$, and not $1/L^2$.{% if planes == 1 %} Nor do these braces help
      in the other plane.{% endif %}
  - text: '{{ n^2 }}'
    right: f == n^2
    why: Only the braced plane was checked. The column buckles in whichever plane is weaker.
  - text: '{{ 4*n^2 }}'
    why: >
      Each length was treated as fixed at both ends. The braces let the column
      turn{% if planes == 1 %}, and do not help in the other plane{% endif %}.

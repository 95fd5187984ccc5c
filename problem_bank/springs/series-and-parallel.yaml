format: 1
title: Springs in series and in parallel
level: 1
minutes: 8
tags: [stiffness]
given:
  k_1: {about: stiffness of spring 1, from: 4 N/mm, to: 60 N/mm, step: 1 N/mm, us: {from: 25 lbf/in, to: 350 lbf/in, step: 5 lbf/in}}
  k_2: {about: stiffness of spring 2, from: 0.3*k_1, to: 3*k_1, step: 1 N/mm, us: {step: 5 lbf/in}}
  W: {about: load on the pair, from: "(15 mm)*min(k_1, k_2)", to: "(70 mm)*min(k_1, k_2)", unit: N, digits: 2}
require: [k_1 > 0, k_2 > 0, W > 0]
sensible:
  - 1.2 <= max(k_1, k_2)/min(k_1, k_2) <= 5
  - 10 mm <= delta_series <= 150 mm
statement: >
  Two light springs have stiffnesses $k_1$ = {{ k_1 }} and $k_2$ = {{ k_2 }}. They carry a load of
  {{ W }}, first joined end to end (in series), and then side by side (in parallel), guided so
  that both stretch equally from their free lengths.
figure:
  spring_pairs: {first: k_1, second: k_2, load: W}
solution:
  - {find: k_series, by: springs.in_series}
  - {find: delta_series, as: W/k_series, say: The pair in series acts as one spring of this stiffness.}
  - {find: k_parallel, by: springs.in_parallel}
  - {find: delta_parallel, as: W/k_parallel, say: The pair in parallel acts as one spring of this stiffness.}
  - {find: W_1, as: k_1*delta_parallel, say: 'Spring 1 stretches as far as the pair does, so its load follows from its own stiffness.'}
ask:
  k_series: {about: the stiffness of the pair in series, unit: N/mm, marks: 1.5}
  delta_series: {about: the extension of the pair in series, unit: mm, marks: 1, same_part: true}
  k_parallel: {about: the stiffness of the pair in parallel, unit: N/mm, marks: 1}
  delta_parallel: {about: the extension of the pair in parallel, unit: mm, marks: 1, same_part: true}
  W_1: {about: the load taken by spring 1 when they are in parallel, unit: N, marks: 1.5}
mistakes:
  - {in: k_series, as: k_1 + k_2, why: The stiffnesses were added for springs in series.}
  - {in: k_parallel, as: k_1*k_2/(k_1 + k_2), why: The rule for springs in series was used for springs in parallel.}
  - {in: W_1, as: W/2, when: k_1 != k_2, why: The load was shared equally.}

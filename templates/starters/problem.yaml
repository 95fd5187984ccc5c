# See a variant:   problemgen solve FILE --pdf preview.pdf
# Prove it sound:  problemgen check FILE
# Set it:          put the file's path under 'questions' in an exam file
format: 1
title: Tie rod in tension
level: 1                   # 1 routine, 2 standard, 3 demanding
minutes: 6

materials:
  metal: [mild-steel, aluminium]     # one is drawn for each student

given:                     # drawn on a grid, so that they are round; US units follow by themselves
  P: {about: pull, from: 10 kN, to: 80 kN, step: 2 kN}
  d: {about: diameter, from: 16 mm, to: 40 mm, step: 2 mm}
  L: {about: length, one_of: [1.5 m, 2 m, 2.5 m, 3 m, 4 m]}
  E: {about: Young's modulus, value: metal.E}

require: [d > 0]           # without this the problem has no meaning
sensible:                  # without this no engineer would build it, so draw again
  - 0.2*metal.allowable <= sigma <= metal.allowable

# {{ name }} prints a value with its unit, and $...$ is LaTeX mathematics.
statement: >
  A tie rod of {{ metal }} has a diameter of {{ d }} and is {{ L }} long. It carries a pull of
  {{ P }}. Take $E$ = {{ E }}.

# figure: {image: rod.png}           # your own picture, or a built-in figure

solution:                  # each step prints its formula, the numbers put in, and the result
  - {find: A, as: pi*d^2/4, say: The section is a circle.}     # your own formula
  - {find: sigma, by: axial.direct_stress}                     # a built-in law
  - {find: delta, by: axial.extension}

ask:
  sigma: {about: the stress in the rod, unit: MPa, marks: 2}
  delta: {about: the extension of the rod, unit: mm, marks: 2}

mistakes:                  # solved like the right answer, for the marker and for multiple choice
  - {in: A, use: {d: 2*d}, why: The diameter was used as the radius.}
  - {in: A, as: d^2, why: The section was taken as a square.}

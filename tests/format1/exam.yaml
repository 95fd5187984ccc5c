format: 1
title: Format 1
seed: 20270304
course: ME 204 Strength of Materials
institution: Department of Mechanical Engineering
date: 2027-03-04
duration: 3 h
instructions: Take $g$ as given, and *show* your working.
units: SI
paper: letter
tolerance: 2%
reroll: [00418]
templates: templates
bank: [problems]
layout: {room: 10 mm, answer_boxes: true, marks_grid: true, formula_sheet: true, shuffle: true}
sections:
  - title: Part A
    questions:
      - {problem: torsion/hollow-shaft, parts: [tau_o], choices: 4}
      - {pick: 2, tag: short-answer, topic: [elasticity, energy], marks: 2, outcome: CO1, bloom: K1}
  - title: Part B
    instructions: Show your working.
    attempt: 3
    questions:
      - {problem: wires, marks: 9}
      - {problem: wires, set: {W: 5 kN}, marks: 9, parts: [P_1]}
      - {pick: 1, topic: axial, kind: numeric, level: 1, vary: true, marks: 9}
      - {either: [columns/euler-rectangle, bending/shear-stress-rectangle], marks: 9}

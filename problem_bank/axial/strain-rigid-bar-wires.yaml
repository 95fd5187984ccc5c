format: 1
edition: 2
title: Strains in the wires that hold a lever
level: 1
minutes: 9
tags: [strain, rigid-bar]
given:
  a: {about: length $AB$, from: 200 mm, to: 500 mm, step: 50 mm, us: {from: 8 in, to: 20 in, step: 2 in}}
  b: {about: length $BC$, from: 250 mm, to: 600 mm, step: 50 mm, us: {from: 10 in, to: 24 in, step: 2 in}}
  c: {about: length $CD$, from: 300 mm, to: 700 mm, step: 50 mm, us: {from: 12 in, to: 28 in, step: 2 in}}
  l_B: {about: length of the wire at $B$, from: 600 mm, to: 1000 mm, step: 100 mm, us: {from: 24 in, to: 40 in, step: 4 in}}
  l_C: {about: length of the wire at $C$, from: 1200 mm, to: 1800 mm, step: 100 mm, us: {from: 48 in, to: 72 in, step: 4 in}}
  v: {about: movement of $D$, from: 2 mm, to: 5 mm, step: 0.5 mm, us: {from: 0.08 in, to: 0.2 in, step: 0.02 in}}
require: [a > 0, b > 0, c > 0, l_B > 0, l_C > 0, v > 0]
sensible:
  - max(epsilon_B, epsilon_C) <= 0.0025     # elastic, for drawn steel wire
story: A lever is used to tension two control wires.
rigid_bar:
  points: {A: 0, B: a, C: a + b, D: a + b + c}
  pin: A
  name: wire
  rods: {B: {length: l_B}, C: {length: l_C}}
  moves: {D: v}
parts: [theta, epsilon_B, epsilon_C]
marks: {theta: 2, epsilon_B: 2, epsilon_C: 2}
ask:
  theta: {about: 'the rotation of the bar, in radians'}

format: 1
edition: 2
title: Which shear force diagram
kind: concept
level: 2
minutes: 2
tags: [diagrams, pictures]
working: kN-m
given:
  a: {one_of: [2 m, 3 m], us: {one_of: [5 ft, 6 ft, 8 ft]}}
  w: {from: 4 kN/m, to: 10 kN/m, step: 1 kN/m, us: {from: 0.4 kip/ft, to: 1 kip/ft, step: 0.2 kip/ft}}
  P: {from: w*a, to: 1.6*w*a, step: 1 kN, us: {step: 0.5 kip}}
hidden:
  left: {one_of: [0, 1]}
  x_w: {value: 2*a*(1 - left)}
  x_P: {value: a*(1 + left)}
require: [w > 0, P > 0]
structure:
  beam:
    points: &points {A: 0, B: a, C: 2*a, D: 3*a}
    supports: &supports {A: pin, D: roller}
    loads: [{uniform: w, over: [x_w, x_w + a]}, {point: P, at: x_P}]
  lumped:
    points: *points
    supports: *supports
    loads: [{point: w*a, at: x_w + a/2}, {point: P, at: x_P}]
statement: >
  Which sketch is the shear force diagram of this beam? Shear is positive, and plotted upward, where the
  forces to the left of a section add up to an upward force.
figure: beam
solution:
  - say: >
      Follow the forces from the left. The diagram jumps up by the reaction at $A$, slopes down under
      the uniform load, drops at the point load, and is constant where there is no load.
options:
  - figure: {beam_sketch: {of: shear}}
  - figure: {beam_sketch: {beam: lumped, of: shear}}
    why: >
      The uniform load was replaced by its resultant. That gives the reactions, but under the load the
      shear changes steadily.
  - figure: {beam_sketch: {of: shear, flipped: true}}
    why: The signs are reversed. Just right of $A$, the only force to the left is the upward reaction.
  - figure: {beam_sketch: {beam: lumped, of: shear, flipped: true}}
    why: The uniform load was replaced by its resultant, and downward forces were counted as positive.
  - figure: {beam_sketch: {of: moment}}
    why: That is the bending moment. The shear force is its slope, and is not zero at the supports.

format: 1
edition: 2
title: Which moment diagram, with an overhang
kind: concept
level: 2
minutes: 3
tags: [diagrams, overhang, pictures]
working: kN-m
given:
  a: {one_of: [2 m, 3 m], us: {one_of: [5 ft, 6 ft, 8 ft]}}
  w: {from: 5 kN/m, to: 10 kN/m, step: 1 kN/m, us: {from: 0.6 kip/ft, to: 1.2 kip/ft, step: 0.2 kip/ft}}
  P: {from: (1.1 - 0.75*on_span)*w*a, to: (1.4 - 0.85*on_span)*w*a, step: 1 kN, us: {step: 0.5 kip}}
hidden:
  on_span: {one_of: [0, 1]}
  x_w: {value: 2*a*(1 - on_span)}
  L_w: {value: a*(1 + on_span)}
  x_P: {value: a*(1 + 2*on_span)}
require: [w > 0, P > 0]
structure:
  beam:
    points: &points {A: 0, B: a, C: 2*a, D: 3*a}
    supports: &supports {A: pin, C: roller}
    loads: [{uniform: w, over: [x_w, x_w + L_w]}, {point: P, at: x_P}]
  lumped:
    points: *points
    supports: *supports
    loads: [{point: w*L_w, at: x_w + L_w/2}, {point: P, at: x_P}]
  span_alone:
    points: *points
    supports: *supports
    loads: [{uniform: w*on_span, over: [A, C]}, {point: P*(1 - on_span), at: B}]
statement: >
  Which sketch is the bending moment diagram of this beam? A sagging moment, which compresses the top,
  is plotted upward.
figure: beam
solution:
  - say: >
      The moment is zero at $A$ and at the free end. The load on the overhang makes it negative at $C$.
      It is a parabola under the uniform load, and straight elsewhere.
options:
  - figure: {beam_sketch: {of: moment}}
  - figure: {beam_sketch: {beam: lumped, of: moment}}
    why: The uniform load was replaced by its resultant. Under a uniform load the diagram must curve.
  - figure: {beam_sketch: {beam: span_alone, of: moment}}
    why: >
      The moment was taken as zero at the roller. The beam runs on over it, and the overhang bends it
      there.
  - figure: {beam_sketch: {of: moment, flipped: true}}
    why: The signs are reversed. The overhang droops, which stretches the top of the beam at $C$.
  - figure: {beam_sketch: {beam: span_alone, of: moment, flipped: true}}
    why: >
      The moment was taken as zero at the roller, and a downward load was taken to make it negative in
      the span.

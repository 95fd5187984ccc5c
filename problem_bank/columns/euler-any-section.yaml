format: 1
edition: 2
title: Critical load of a column, with a check on yielding
level: 2
minutes: 15
tags: [euler, any-structure]
convert: true
spread: 10%
unequal_work: A rolled shape is looked up, while a T is worked from its parts.
story: One corner of a storage platform stands on a single column.
column:
  material: mild-steel
  section:
    one_of:
      - {rolled: {SI: W100x19.3, US: W4x13}}
      - {rolled: {SI: W150x18, US: W6x12}}
      - {tee: {width: 110 mm, depth: 110 mm, thickness: 12 mm}}
      - {I: {width: 100 mm, depth: 140 mm, flange: 12 mm, web: 8 mm}}
      - {tube: [80 mm, 58 mm]}
  one_of:
    - {length: 3.2 m, ends: pinned-pinned}
    - {length: 4.2 m, ends: fixed-pinned}
    - {length: 5.4 m, ends: fixed-fixed}
    - {length: 2.8 m, ends: fixed-fixed}      # these yield first
parts: [I_min, slenderness, P_cr]
marks: {I_min: 2, slenderness: 4, P_cr: 4}

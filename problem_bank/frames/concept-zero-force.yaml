format: 1
edition: 2
title: The member with no force
kind: concept
level: 2
minutes: 2
tags: [truss]
working: kN-m
given:
  P_C: {value: W_1*(bare != 1)}
  P_D: {value: W_2*(bare != 2)}
  P_G: {value: W_3*(bare != 3)}
hidden:
  bare: {one_of: [1, 2, 3]}
  W_1: &load {from: 10 kN, to: 40 kN, step: 5 kN, us: {from: 2 kip, to: 9 kip, step: 1 kip}}
  W_2: *load
  W_3: *load
# One of the three verticals is idle, and BE is not.
require: [(P_C == 0) + (P_D == 0) + (P_G == 0) == 1, 2*P_D + P_G != P_C]
statement: >
  Which of these members of the pin-jointed truss carries no force under the loads shown? Its own weight
  is negligible.
figure:
  truss:
    truss:
      joints: {A: [0, 0], B: [1, 1], C: [1, 0], D: [2, 1], E: [2, 0], F: [3, 1], G: [3, 0], H: [4, 0]}
      members: [AB, AC, BC, BD, BE, CE, DE, DF, EF, EG, FG, FH, GH]
      supports: {A: pin, H: roller}
      loads: [{at: C, down: P_C}, {at: D, down: P_D}, {at: G, down: P_G}]
solution:
  - find: F_BC
    as: P_C
    say: >
      At each of $C$, $D$ and $G$, two members are horizontal, so the vertical one alone balances any
      load there. With tension positive,
  - {find: F_DE, as: -P_D, say: ''}
  - {find: F_FG, as: P_G, say: ''}
options:
  - text: $BC$
    right: F_BC == 0
    why: The rule for three members at a joint was used at $C$. It holds only if the joint has no load.
  - text: $DE$
    right: F_DE == 0
    why: The lack of a load at $E$ was thought to decide it. The load at $D$ can only go down this member.
  - text: $FG$
    right: F_FG == 0
    why: The rule for three members at a joint was used at $G$. It holds only if the joint has no load.
  - text: $BE$
    why: >
      A member with no load at either end was taken to be idle. This diagonal carries the shear force in
      its panel.

"""The forces in a determinate truss, written out: each free body and its equations."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from problemgen.errors import ProblemgenError, listing
from problemgen.mechanics.frames.balances import Balance, at_joints, crossing
from problemgen.mechanics.frames.plan import Move, Task, groups, plan
from problemgen.mechanics.frames.truss import LoadCase, Truss, slopes
from problemgen.working import simultaneous, solving
from problemgen.working.entries import Point
from problemgen.working.expression import expr
from problemgen.working.solution import Working

_WAYS = {"F_x": "horizontal", "F_y": "vertical"}


def _words(balance: Balance) -> tuple[str, str]:
    """The sentence for a balance, and its marking point."""
    way, joint = _WAYS.get(balance.summed), balance.joint
    if way is None:
        about = f"about ${balance.summed[-1]}$"
        return f"Take moments {about}, anticlockwise positive.", f"Moments {about}"
    if joint:
        return f"Resolve {way}ly at ${joint}$.", f"{way.title()} balance at ${joint}$"
    if balance.side:
        return f"Resolve {way}ly for this part.", f"{way.title()} balance of the part"
    return f"Resolve {way}ly for the whole truss.", f"{way.title()} balance of the truss"


def _write(w: Working, move: Move, marked: bool) -> None:
    if len(move.found) == 1:
        ((force, formula),), (balance,) = move.found.items(), move.balances
        say, point = _words(balance)
        law, summed, point = move.laws[0], balance.summed, point * marked
        if not simultaneous.write_cancelling(w, law, force, formula, say, summed, point):
            solving.balance(w, summed, law, force, say, formula=formula, point=point)
        return
    says = [f"Both equations at ${move.joint}$ hold two unknowns.", ""]
    for balance, law, say in zip(move.balances, move.laws, says, strict=True):
        w.remark(say, law, goes_with=move.found)
        w.entries[-1].balance = balance.summed
    says = ["Solve them together.", "They also give"]
    for force in (force for force in move.found if force not in move.idle):
        w.let(
            force,
            move.found[force],
            says.pop(0),
            point=f"${w.symbol(force)}$, with its sign" * marked,
        )


def _note_idle(w: Working, moves: Sequence[Move]) -> None:
    for overall, lead in ((True, "On the whole truss"), (False, "Going from joint to joint")):
        own = [move for move in moves if overall != bool(move.joint or move.side)]
        if idle := [force for move in own for force in move.idle]:
            for force in idle:
                w.let(force, "0", silent=True)
            zeros = listing([f"${w.symbol(force)}$" for force in idle])
            say = f"{lead}, there is nothing to balance {zeros}, so"
            w.remark(f"{say} {'each' if idle[1:] else 'it'} is zero.", goes_with=idle)


def _draw(w: Working, task: Task, body: Balance, found: list[str], first: bool) -> None:
    truss, joint = task.truss, body.joint
    settings: dict[str, object] = {"truss": truss, "case": task.case}
    why = " Draw each member's force as a tension." * first
    if joint:
        figure, point = "truss_joint", f"Free body of joint ${joint}$"
        settings["joint"] = joint
        say = f"{'Cut out' if first else 'Now take'} joint ${joint}$.{why}"
    elif body.side:
        figure, point = "truss_section", "Free body to one side of a section"
        settings["side"] = body.side
        bars = listing([f"${bar}$" for bar in crossing(truss, body.side)])
        say = f"Cut through {bars}, and keep the part that holds ${body.side[0]}$.{why}"
    else:
        figure, point = "truss_reactions", "Free body with the reactions"
        say = "Replace the supports by their reactions."
    w.illustrate(figure, settings, say, goes_with=found)
    if task.case.letter == "F":
        w.award(Point(point, 0.5 if joint else 2 if body.side else 1))


def _working(moves: Sequence[Move]) -> list[Move]:
    return [move for move in moves if move.idle != [*move.found]]


def _as_it_stands(w: Working, task: Task) -> Task:
    """The task, without the forces that earlier steps have found."""
    known = task.known | frozenset(filter(w.has, task.unknown))
    zero = {entry.name for entry in w.entries if entry.formula and entry.formula.source == "0"}
    return replace(task, known=known, zero=known & zero)


def introduce(w: Working, truss: Truss, case: LoadCase, say: str, result: str, point: str) -> None:
    """Draws the truss under a load case other than the real one, with its first free body."""
    moves = _working(plan(Task(truss, truss.signs(w), truss.lines(w), case)))
    whole = moves and not (moves[0].joint or moves[0].side)
    settings: dict[str, object] = {"truss": truss, "case": case}
    if moves and moves[0].joint:
        settings["joint"] = moves[0].joint
    figure = "truss_reactions" if whole else "truss_case"
    w.illustrate(figure, settings, say, goes_with=[result], point=point)


def _together(w: Working, task: Task, marked: bool) -> Move:
    """Solves the fewest equations that settle any forces, where none can be solved alone."""
    for body in groups(task):
        forces = [*dict.fromkeys(f for each in body for f, _ in each.terms if f in task.unknown)]
        totals = [each.total(task.zero) for each in body]
        if len(kept := simultaneous.independent(w, totals, forces)) == len(forces):
            break
    else:
        raise ProblemgenError(
            f"Statics alone cannot give {listing(sorted(task.wanted))}.",
            "If the truss is redundant, use least work.",
        )
    lead = "No equation is left with only one unknown, so several must be taken together."
    idle = [force for place in kept for force, _ in body[place].terms if force in task.zero]
    w.remark(lead, uses=idle, goes_with=forces)
    for _, run in groupby((body[place] for place in kept), lambda each: (each.joint, each.side)):
        balances = [*run]
        _draw(w, task, balances[0], forces, False)
        for balance in balances:
            say, point = _words(balance)
            w.remark(say, balance.law(task.zero), goes_with=forces, point=point * marked)
            w.entries[-1].balance = balance.summed
    like = "1 N" if any(size.names for load in task.case.loads for size in load.sizes) else "1"
    point = "Equations solved together" * marked
    simultaneous.solve_linear(w, [totals[k] for k in kept], dict.fromkeys(forces, like), point)
    return Move(tuple(body[place] for place in kept), (), {force: expr(force) for force in forces})


def _write_slopes(w: Working, truss: Truss) -> None:
    for angle, (tangent, bars) in slopes(truss, truss.signs(w)).items():
        if not w.has(angle):
            say = f"The slope of {listing([f'${bar}$' for bar in bars])} to the horizontal is"
            ratio = f"1/{tangent}" if w.slips("sine for cosine") else tangent
            w.let(angle, f"atan({ratio})", say, unit="deg")


def _follow(w: Working, task: Task, moves: Sequence[Move], marked: bool) -> None:
    """A unit load only repeats the free bodies of the real loads' joints, so they are not drawn."""
    if not _working(moves):
        _note_idle(w, moves)
    idle = task.zero.union(*(move.idle for move in moves))
    begun, is_real = False, task.case.loads == task.truss.loads
    for place, (_, run) in enumerate(groupby(_working(moves), lambda m: (m.joint, m.side))):
        own = [*run]
        body = own[0].balances[0]
        if marked or body.side or (place and (is_real or not body.joint)):
            _draw(w, task, body, [force for move in own for force in move.found], not begun)
        if not place:
            _note_idle(w, moves)
        begun = begun or bool(body.joint or body.side)
        for move in own:
            _write(w, move, marked)
            # The equations leave out the forces that are zero, so the key must say why they are.
            held = (force for each in move.balances for force, _ in each.terms)
            w.entries[-1].uses += tuple(force for force in held if force in idle)


def resolve(
    w: Working,
    truss: Truss,
    case: LoadCase,
    point: str = "",
    reactions: bool = False,
    by_section: Sequence[str] = (),
) -> list[Move]:
    """Writes the steps that find every member's force under a load case, tension positive.

    A case that has been introduced earns one `point` in all.
    """
    _write_slopes(w, truss)
    for bar, tension in case.cuts.items():
        w.let(case.force(truss, bar), tension, silent=True)
    task = Task(truss, truss.signs(w), truss.lines(w), case, reactions, tuple(by_section))
    done: list[Move] = []
    while (task := _as_it_stands(w, task)).wanted:
        if moves := plan(task):
            _follow(w, task, moves, not point)
        done += moves or [_together(w, task, not point)]
    if point and _working(done):
        w.award(point)
    if w.printing:
        _confirm(w, truss, case)
    return done


def settled(w: Working, truss: Truss, case: LoadCase) -> list[Balance]:
    """The joints' balances that hold no reaction but those that have been found."""
    unknown = {name for _, name, _ in case.reactions(truss) if not w.has(name)}
    pairs = at_joints(truss, truss.signs(w), case).values()
    return [b for pair in pairs for b in pair if not any(force in unknown for force, _ in b.terms)]


def noise_of(w: Working, truss: Truss, case: LoadCase) -> float:
    """The size of a force that is zero but for rounding."""
    loads = (w.value(size) for load in case.loads for size in load.sizes)
    return 1e-7 * max(map(abs, [*loads, *(w.values[case.force(truss, b)] for b in truss.members)]))


def _confirm(w: Working, truss: Truss, case: LoadCase) -> None:
    """Refuses a mechanism, in which some joint that the plan did not need is out of balance."""
    noise = noise_of(w, truss, case)
    for balance in settled(w, truss, case):
        if abs(balance.total()(w.values)) > noise:
            raise ProblemgenError(
                f"The truss is a mechanism at {balance.joint}.", "Add a member or support."
            )

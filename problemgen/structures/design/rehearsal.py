"""The steps that lead to a limit, done for a trial value before they are done for the design's own."""

from collections.abc import Sequence

from problemgen.working.entries import Entry
from problemgen.working.solution import Working

MOST_STEPS = 20


def rehearsed(name: str) -> str:
    return f"{name}_tried"


def _words(step: Entry) -> str:
    """A sentence that quotes a value would quote the design's, so it is left out."""
    return step.say if isinstance(step.say, str) and "{{" not in step.say else ""


def moved_by(entries: Sequence[Entry], unknown: str) -> set[str]:
    """The unknown, and every result that changes with it."""
    moved = {unknown}
    for entry in entries:
        if entry.name and moved.intersection(entry.uses):
            moved.add(entry.name)
    return moved


def steps_between(entries: Sequence[Entry], unknown: str, results: Sequence[str]) -> list[Entry]:
    """Those by which the unknown enters the results; none if they are many, or one has no formula."""
    moved, wanted, steps = moved_by(entries, unknown), set(results), list[Entry]()
    following = ""
    for entry in reversed(entries):
        following = entry.name if entry.name and not entry.silent else following
        if not entry.name:
            is_plain = not (entry.figure or entry.table or entry.show or entry.closing)
            if (
                is_plain
                and _words(entry)
                and (wanted & moved) & {*(entry.goes_with or [following])}
            ):
                steps.insert(0, entry)
        elif entry.name in wanted & moved:
            if entry.formula is None:
                return []
            steps.insert(0, entry)
            wanted.update(entry.formula.names, entry.root_of.names if entry.root_of else ())
    return steps if len(steps) <= MOST_STEPS and moved.issuperset(results) else []


def rehearse(w: Working, steps: Sequence[Entry], unknown: str) -> None:
    """Writes the steps again under other names and the same symbols."""
    names = {step.name: rehearsed(step.name) for step in steps if step.name}
    w.symbols = {**w.symbols, **{new: w.symbol(old) for old, new in names.items()}}
    names[unknown] = rehearsed(unknown)
    for step in steps:
        if step.formula is None:
            w.remark(_words(step))
        else:
            formula, read_in = step.formula.replace(names), w.units.get(step.name)
            w.let(names[step.name], formula, _words(step), unit=read_in)
        own = w.entries[-1]
        own.points, own.laws, own.balance = step.points, step.laws, step.balance
        if step.root_of:
            own.root_of = step.root_of.replace(names)
            own.uses += tuple(name for name in own.root_of.names if name != own.name)

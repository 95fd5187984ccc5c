"""Turning a draw into a variant: its question, answers, key and known mistakes."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from string import ascii_lowercase

from problemgen.bank.format.marks import share
from problemgen.bank.index import whole
from problemgen.bank.problem import Problem
from problemgen.bank.sampling.draws import Draw
from problemgen.bank.variants.concepts import with_options
from problemgen.bank.variants.english import English, in_american
from problemgen.bank.variants.key import Key, write_key
from problemgen.bank.variants.mistakes import TOLERANCE, wrong_answers
from problemgen.bank.variants.posing import Posed, pose
from problemgen.bank.variants.records import Answer, AskedPart, KnownMistake, Value, Variant
from problemgen.bank.variants.replay import recipe, spoilt_by_rounding
from problemgen.bank.variants.wording import wording
from problemgen.working.entries import Entry
from problemgen.working.expression import Expr, equation
from problemgen.working.latex import in_words
from problemgen.working.numbers import DIGITS
from problemgen.working.solution import Working
from problemgen.working.steps import answer
from problemgen.working.systems import Units, is_customary
from problemgen.working.text import plain
from problemgen.working.units import unit


@dataclass(frozen=True)
class Made:
    """A variant, and what went into it."""

    question: Variant
    posed: Posed
    key: Key
    carry: int


def grouped(problem: Problem, names: Sequence[str]) -> list[list[str]]:
    """The asked names in the problem's order, with those that share a letter together."""
    groups: list[list[str]] = []
    for name, part in problem.file.ask.items():
        if not (part.same_part and groups):
            groups.append([])
        groups[-1] += [name] * (name in names)
    return [group for group in groups if group]


def _is_exact(problem: Problem, entry: Entry) -> bool:
    rounds = any(
        entry.name in m.step.find and (m.step.round_up or m.step.round_down) for m in problem.moves
    )
    whole_formula = entry.formula is not None and entry.formula.tree.text in ("ceil", "floor")
    return problem.file.ask[entry.name].exact or rounds or whole_formula


def _answers(
    problem: Problem, w: Working, parts: list[AskedPart], marks: dict[str, float]
) -> dict[str, Answer]:
    entries, found = {entry.name: entry for entry in w.entries}, {}
    for part in parts:
        for name in part["answers"]:
            asked, result = problem.file.ask[name], w.quantity(name)
            if among := entries[name].among:
                found[name] = Answer(
                    text=w.words[name],
                    among=list(among),
                    unit="",
                    marks=marks[name],
                    part=part["label"],
                    about=w.fill(asked.about or asked.prompt or ""),
                    symbol=w.symbol(name),
                    latex=in_words(w.words[name]),
                    exact=True,
                    sense=[],
                )
                continue
            exact = _is_exact(problem, entries[name])
            number = answer(result.value, exact)
            found[name] = Answer(
                value=whole(number.value),
                unit=result.unit.text,
                si=result.si,
                marks=marks[name],
                part=part["label"],
                about=w.fill(asked.about or asked.prompt or ""),
                symbol=w.symbol(name),
                latex=result.unit.after(number.latex),
                exact=exact,
                sense=list(asked.sense or ()),
            )
            if asked.period:
                found[name]["period"] = whole(asked.period.to(result.unit).value)
    return found


def _wrong(right: Answer, value: float) -> str:
    if "among" in right:
        return f"{right['symbol']} = {in_words(right['among'][round(value) - 1])}"
    if (period := right.get("period")) and right["value"] >= 0:
        value %= period
    return f"{right['symbol']} = {unit(right['unit']).after(answer(value, right['exact']).latex)}"


def _mistakes(problem: Problem, draw: Draw, answers: dict[str, Answer]) -> list[KnownMistake]:
    found: list[KnownMistake] = []
    for mistake in problem.file.mistakes:
        wrong = wrong_answers(problem, draw, mistake) or {}
        if asked := {name: value for name, value in wrong.items() if name in answers}:
            # A marker tells mistakes apart by the answer that is shown for each.
            shown = [_wrong(answers[name], value) for name, value in asked.items()]
            taken = {earlier["latex"] for earlier in found}
            latex = next((each for each in shown if each not in taken), shown[0])
            found.append({"why": draw.w.fill(mistake.why), "answers": asked, "latex": latex})
            if mistake.edition > 1:
                found[-1]["edition"] = mistake.edition
    return found


@cache
def _law_latex(written: str) -> str:
    return Working().latex(equation(written))


def _warnings(problem: Problem, draw: Draw, key: Key) -> list[str]:
    found = [
        f"{problem.id} does not meet {rule}, so the key leaves out that check."
        for rule in key.unmet
    ]
    if (
        draw.units == "SI"
        and not problem.described
        and any(
            is_customary(draw.w.given[name].unit.text)
            for name in problem.file.given.keys() - dict(draw.fixed).keys()
        )
    ):
        found.append(
            f"{problem.id} is written in US units, and is not converted to SI. Ask for US units, "
            "or write its givens in SI, from which both systems are made."
        )
    return draw.warnings + found


def _working_note(problem: Problem, w: Working, answers: dict[str, Answer]) -> str:
    kinds = [kind for kind in w.dimensions.values() if kind]
    length = {"in": "inches", "ft": "feet"}.get(w.system.length, w.system.length)
    bases = w.system.name if any(kind.force for kind in kinds) else length
    sized = any(a["unit"] for a in answers.values()) and any(k.force or k.length for k in kinds)
    notes = [f"Working in {bases}"] * sized
    notes += [w.fill(problem.file.convention).rstrip(".")] if problem.file.convention else []
    note = "; ".join(filter(None, notes))
    return note and f"{note[0].upper()}{note[1:]}."


def _parts(
    problem: Problem, w: Working, groups: list[list[str]], shares: dict[str, float], posed: Posed
) -> list[AskedPart]:
    ask = problem.file.ask
    return [
        AskedPart(
            label=ascii_lowercase[place % 26] if len(groups) > 1 else "",
            text=wording(w, [ask[n] for n in group]) if group[1:] else posed.prompts[group[0]],
            marks=whole(sum(shares[name] for name in group)),
            answers=[name for name in group if ask[name].numeric],
            by_hand={name: shares[name] for name in group if not ask[name].numeric},
            prompts={name: posed.prompts[name] for name in group},
        )
        for place, group in enumerate(groups)
    ]


def _carry(problem: Problem, w: Working) -> int:
    """The digits that a student must carry. No author has seen a description's numbers."""
    if problem.file.carry or not problem.described:
        return problem.file.carry or DIGITS
    enough = (n for n in (DIGITS, 6) if not spoilt_by_rounding(w, problem.file.ask, n, TOLERANCE))
    return next(enough, 8)


def _in_fractions(problem: Problem, units: Units) -> frozenset[str]:
    """A size that only repeats another, as a bore does its core's, is written as that one is."""
    found: set[str] = set()
    for name, drawer in problem.drawers[units].items():
        repeats = [isinstance(own, Expr) and own.source in found for own in drawer.range.amounts]
        if drawer.in_fractions or repeats == [True]:
            found.add(name)
    return frozenset(found)


def make(
    draw: Draw,
    asked: Sequence[str] = (),
    marks: float | None = None,
    english: English | None = None,
    choices: int | None = None,
) -> Made:
    """The draw as a question. It asks for everything, at the file's marks, unless told otherwise."""
    problem, w, file = draw.problem, draw.w, draw.problem.file
    american = (english or draw.units) == "US"
    w.in_fractions = _in_fractions(problem, draw.units) if american else frozenset()
    groups = grouped(problem, asked or list(file.ask))
    names = [name for group in groups for name in group]
    weights = [file.ask[name].marks for name in names]
    shares = dict(zip(names, share(marks, weights) if marks and names else weights, strict=True))
    total = whole(marks or sum(weights) or problem.marks)
    carry = _carry(problem, w)
    posed = pose(problem, w, names, carry)
    parts = _parts(problem, w, groups, shares, posed)
    answers = _answers(problem, w, parts, shares)
    worth = {tuple(group): part["marks"] for group, part in zip(groups, parts, strict=True)}
    key = write_key(problem, draw, worth or {(): total}, answers, w.dropped, carry, bool(choices))
    for part, steps in zip(parts, key.parts, strict=False):
        if part["label"]:
            steps[0]["part"] = part["label"]
    listed = {
        name: given
        for name, given in (file.given | file.constants).items()
        if name not in w.dropped and not file.options
    }
    laws = dict.fromkeys(law for entry in key.entries for law in entry.laws)
    question: Variant = {
        "problem": problem.id,
        "title": file.title,
        "kind": file.kind,
        "marks": total,
        "statement": plain(posed.text),
        "text": posed.text,
        "table": posed.table,
        "figure": posed.figure,
        "parts": parts,
        "given": {
            n: Value(value=whole(w.given[n].value), unit=w.given[n].unit.text, si=w.given[n].si)
            for n in file.given
        },
        "given_latex": [key.writer.given(name) for name in listed],
        "given_about": [given.sentence for given in listed.values()],
        "working": _working_note(problem, w, answers),
        "answers": answers,
        "steps": [step for steps in key.parts for step in steps],
        "mistakes": _mistakes(problem, draw, answers),
        "laws": [(title, _law_latex(written), where) for title, written, where in laws],
        "recipe": recipe(w),
        "warnings": _warnings(problem, draw, key),
    }
    if file.options:
        question = with_options(question, draw, choices)
    if problem.described:
        question["structure"] = problem.described.structure(w)
    return Made(in_american(question) if american else question, posed, key, carry)

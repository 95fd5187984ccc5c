"""Drawing a problem many times, to find what would go wrong in front of a class."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from statistics import median

from problemgen.bank.problem import Problem
from problemgen.bank.sampling.draws import Draw, draw
from problemgen.bank.sampling.streams import numbers_for
from problemgen.bank.variants.mistakes import TOLERANCE
from problemgen.bank.variants.posing import Posed
from problemgen.bank.variants.records import Variant
from problemgen.bank.variants.replay import spoilt_by_rounding
from problemgen.bank.variants.variant import Made, make
from problemgen.checks import derivations, teaching
from problemgen.checks.calculator import agrees
from problemgen.checks.failures import Failure, Log
from problemgen.checks.mistakes import Tally
from problemgen.errors import ProblemgenError
from problemgen.notices import Where
from problemgen.working import latex
from problemgen.working.numbers import significant
from problemgen.working.steps import Step
from problemgen.working.systems import Units
from problemgen.working.text import spans

LEAST_ACCEPTED = 0.02
"""Below this share, some student in a large class might get no draw at all."""

UNEQUAL = 1.5
"""How many times longer, or shorter, than usual one arrangement's working may be."""

_AT_ONCE = 25
_IN_PARTS = 8
"""The draws in which each part is also tried alone."""
_NUMBER = re.compile(r"(?<=[ ({/-])\d[\d.]*(?:\\,\d+)*")


@dataclass
class Findings:
    """What many draws of one problem showed, in one system of units."""

    units: Units
    draws: int = 0
    accepted: float = 0
    distinct: int = 0
    arrangements: int = 0
    """How many different structures were drawn, where those vary."""
    lines: tuple[int, int] = (0, 0)
    """The shortest working, and the longest."""
    answers: dict[str, dict[str, float | str]] = field(default_factory=dict)
    failures: list[Failure] = field(default_factory=list)
    sample: Variant | None = None


def _length(step: Step) -> int:
    """Its lines of working. A row of a table is as much work as an equation."""
    return bool(step["latex"]) + (len(step["table"]["rows"]) if "table" in step else 0)


def formulas(question: Variant) -> Iterator[str]:
    """Every piece of mathematics that the paper and the key will set."""
    steps = question["steps"]
    sentences = [question["text"], question["working"], *(step["say"] for step in steps)]
    sentences += [step.get("point", "") for step in steps] + question.get("given_about", [])
    sentences += [part["text"] for part in question["parts"]]
    sentences += [mistake["why"] for mistake in question["mistakes"]]
    sentences += [choice.get("text", "") for choice in question.get("choices", ())]
    for table in (question["table"], *(step.get("table") for step in steps)):
        sentences += (
            [cell for row in (table["head"], *table["rows"]) for cell in row] if table else []
        )
    for sentence in sentences:
        if "$" in sentence:
            yield from (body for style, body in spans(sentence) if style == "math")
    yield from (step["latex"] for step in steps)
    yield from question["given_latex"]


@lru_cache(maxsize=4096)
def _settable(formula: str) -> None:
    # With its numbers made alike, one parse serves every variant.
    latex.parse(_NUMBER.sub("0", formula))


class _Run(Log):
    def __init__(self, problem: Problem, units: Units) -> None:
        super().__init__(problem, units)
        self.used: set[str] = set()
        self.mistakes = Tally(self)
        self.lengths: dict[str, int] = {}

    def step_of(self, name: str) -> Where:
        return next((m.where for m in self.problem.moves if name in m.step.find), ("solution",))

    def examine(self, found: Draw, made: Made) -> None:
        question = made.question
        for fault in found.undefined:
            remedy = "They break no rule, so add one under 'require' that excludes them."
            self.record((), replace(fault, kind="finite", remedy=remedy))
        for step in question["steps"]:
            if "arithmetic" in step and not agrees(step):
                message = f"{step['arithmetic']} does not give {step['value']:g} on a calculator."
                self.fail(
                    "calculator",
                    self.step_of(step["name"]),
                    message,
                    "Rearrange it to avoid the small difference.",
                )
        self._figures(made)
        try:
            for formula in formulas(question):
                _settable(formula)
        except ProblemgenError as error:
            self.fail("mathematics", ("solution",), error.faults[0].text, error.faults[0].remedy)
        self._givens(found, made.posed)
        self._rounding(found, made)
        self.lengths[self.seed] = sum(map(_length, question["steps"]))
        self.mistakes.add(found)
        teaching.examine_key(self, made)
        if found.problem.file.options:
            teaching.examine_options(self, found, made)
        if self.seed == "1" or self.problem.arrange:
            teaching.examine_points(self, made)
        if int(self.seed) <= _IN_PARTS:
            teaching.examine_parts(self, found, in_full=self.seed == "1")

    def _givens(self, found: Draw, posed: Posed) -> None:
        self.used |= posed.needed
        for name in sorted(posed.unshown):
            remedy = f"Put {{{{ {name} }}}} in the statement."
            self.fail(
                "unshown", self.problem.where(name), f"The student is never shown {name}.", remedy
            )

    def _figures(self, made: Made) -> None:
        """A figure that a procedure brings is not the author's doing, so it only gets advice."""
        question = made.question
        figures = [
            (question["figure"], "figure"),
            *((c.get("figure"), "options") for c in question.get("choices", ())),
            *((s.get("figure"), "solution") for s in question["steps"]),
        ]
        for figure, where in ((figure, where) for figure, where in figures if figure):
            for flaw in figure.get("faults", ()):
                report = self.advise if figure.get("automatic") else self.fail
                report(
                    "figure",
                    (where,),
                    f"In a figure, {flaw}.",
                    f"Move it, or make room. The figure is: {figure['alt']}",
                )

    def _rounding(self, found: Draw, made: Made) -> None:
        for name in spoilt_by_rounding(found.w, made.question["answers"], made.carry, TOLERANCE):
            self.fail(
                "rounding",
                ("ask", name),
                f"A student who rounds each step to {made.carry} digits gets {name} more than "
                f"{TOLERANCE:.0%} wrong.",
                f"Add a sensible rule against such draws, or 'carry: {made.carry + 2}'.",
            )

    def _arrangements(self) -> None:
        """Students with different structures must have about as much to do."""
        usual = median(self.lengths.values())
        for seed, length in self.lengths.items():
            if not 1 / UNEQUAL <= length / usual <= UNEQUAL:
                self.seed = seed
                text = (
                    f"This arrangement takes {length} lines of working, where most take {usual:g}."
                )
                remedy = "Offer choices that are more alike, or say why not under 'unequal_work'."
                self.fail("length", (), text, remedy)

    def conclude(self, findings: Findings) -> None:
        file, draws = self.problem.file, findings.draws
        self.seed = "1"
        if file.kind != "numeric":
            return
        if self.problem.arrange and not file.unequal_work:
            self._arrangements()
        described = self.problem.described
        for name in () if described else (*file.given, *file.constants):
            if name not in self.used:
                self.fail(
                    "unused",
                    self.problem.where(name),
                    f"No answer depends on {name}.",
                    "Use it or remove it.",
                )
        if findings.distinct < min(500, draws / 2) and not (
            file.few_variants or (described and described.typed)
        ):
            message = (
                f"Only {findings.distinct} of {draws} draws differ, which is too few for a large "
                "class."
            )
            self.fail(
                "variety",
                ("given",),
                message,
                "Widen the ranges, or say why under 'few_variants'.",
            )
        if findings.accepted < LEAST_ACCEPTED and draws >= 20:
            message = (
                f"The rules accept only {findings.accepted:.1%} of draws, under the "
                f"{LEAST_ACCEPTED:.0%} needed."
            )
            self.fail("acceptance", ("sensible",), message, "Fit the ranges to the rules.")
        self.mistakes.conclude(draws)


def _together(problem: Problem, units: Units, seeds: range) -> list[tuple[Draw, Made]]:
    """One thing is done for all in turn, which is faster."""
    streams = [numbers_for(str(seed), "1", problem.id) for seed in seeds]
    drawn = [draw(problem, stream, units) for stream in streams]
    for seed, found in zip(seeds, drawn, strict=True):
        found.w.inked = seed == 1
    return [(found, make(found)) for found in drawn]


def _questions(problem: Problem, units: Units, seeds: range) -> Iterator[tuple[Draw, Made]]:
    """Each seed's question. An error comes only once those before its seed have been given."""
    for start in range(0, len(seeds), _AT_ONCE):
        some = seeds[start : start + _AT_ONCE]
        try:
            yield from _together(problem, units, some)
        except ProblemgenError:
            for seed in some:
                yield from _together(problem, units, range(seed, seed + 1))


def check(problem: Problem, units: Units, draws: int) -> Findings:
    """Draw k here is what `solve --seed k` gives."""
    problem = problem.in_units(units)
    run, findings = _Run(problem, units), Findings(units)
    attempts, different, structures = 0, set(), set()
    values: dict[tuple[str, str], list[float]] = {}
    varies = problem.file.given or problem.arrange or (problem.file.options and problem.drawn)
    seeds = range(1, (draws if varies else 1) + 1)
    questions = _questions(problem, units, seeds)
    for count in seeds:
        run.seed = str(count)
        try:
            found, made = next(questions)
        except ProblemgenError as error:
            run.record((), replace(error.faults[0], kind="draw"))
            break
        run.examine(found, made)
        question = made.question
        findings.sample = findings.sample or question
        findings.draws, attempts = count, attempts + found.attempts
        structures.add(found.problem)
        different.add((found.problem, *(given["si"] for given in question["given"].values())))
        for name, answer in question["answers"].items():
            if "value" in answer:
                values.setdefault((name, answer["unit"]), []).append(answer["value"])
        findings.accepted, findings.distinct = count / attempts, len(different)
    else:
        run.conclude(findings)
    if problem.file.derivation and units == "SI":
        for where, message in derivations.faults(problem.file.derivation):
            run.fail("derivation", ("derivation", *where), message)
    findings.answers = {
        name: {
            "unit": unit,
            "least": min(seen),
            "median": significant(median(seen)),
            "greatest": max(seen),
        }
        for (name, unit), seen in values.items()
    }
    findings.arrangements = len(structures) if problem.arrange else 0
    findings.lines = min(run.lengths.values(), default=0), max(run.lengths.values(), default=0)
    findings.failures = list(run.found.values())
    return findings

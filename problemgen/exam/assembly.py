"""One student's paper, from the plan of the exam."""

import hashlib
import json
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

from problemgen.bank.drawing import draw, read_setting
from problemgen.bank.index import Source, whole
from problemgen.bank.loading import load
from problemgen.bank.streams import Stream, numbers_for
from problemgen.bank.variant import Variant, variant
from problemgen.errors import ProblemgenError
from problemgen.exam.choices import choices, subject
from problemgen.exam.picking import assign
from problemgen.exam.plan import Ask, Plan
from problemgen.exam.records import Question, Script
from problemgen.exam.students import Student
from problemgen.working.units import Quantity

_CODE_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789"


@lru_cache(maxsize=1024)
def _fixed(source: Source, given: tuple[tuple[str, str], ...]) -> dict[str, Quantity]:
    return {name: read_setting(load(source), name, text) for name, text in given}


def _sources(plan: Plan, student: str) -> list[Source]:
    open_asks = [ask for ask in plan.asks if len(ask.sources) > 1]
    settled = {ask.sources[0].id for ask in plan.asks if len(ask.sources) == 1}
    options = [[s.id for s in ask.sources if s.id not in settled] for ask in open_asks]
    chosen = iter(assign(options, plan.seed, student))
    wanted = [next(chosen) if len(ask.sources) > 1 else ask.sources[0].id for ask in plan.asks]
    return [
        next(s for s in ask.sources if s.id == name)
        for ask, name in zip(plan.asks, wanted, strict=True)
    ]


def _variant(plan: Plan, ask: Ask, source: Source, student: str, occurrence: int) -> Variant:
    problem = load(source)
    key = plan.seed, student, source.id, occurrence, plan.reroll.count(student)
    try:
        found = draw(
            problem,
            numbers_for(*key),
            "US" if plan.cover["units"] == "US" else "SI",
            _fixed(source, ask.given),
        )
        parts = ask.parts or ((subject(problem),) if ask.choices else ())
        question = variant(problem, found, parts, ask.marks)
    except ProblemgenError as error:
        raise ProblemgenError(f"{ask.place}: {error}") from None
    if ask.choices:
        question["choices"] = choices(
            question, ask.choices, Stream("choices", *key), Stream("letters", *key)
        )
    return question


def numbers_of(question: Variant) -> str:
    """A short digest of what decides the right answers."""
    issued = [
        question["problem"],
        {name: [row["value"], row["unit"]] for name, row in question["given"].items()},
        [choice["value"] for choice in question.get("choices", ())],
    ]
    return hashlib.sha256(json.dumps(issued, sort_keys=True).encode()).hexdigest()[:16]


def _code(student: str, questions: Sequence[Question]) -> str:
    """Matches a paper to its key. It is made from what is printed, so it tells nothing of the seed."""
    printed = [student, [[q["number"], numbers_of(q), list(q["answers"])] for q in questions]]
    digest = hashlib.sha256(json.dumps(printed).encode()).digest()
    return "".join(_CODE_LETTERS[byte % 32] for byte in digest[:4])


def script(plan: Plan, student: Student, file_name: str) -> Script:
    slots = list(dict.fromkeys((ask.section, ask.slot) for ask in plan.asks))
    if plan.shuffle:
        slots = sorted(
            Stream("order", plan.seed, student.id).shuffled(slots), key=lambda pair: pair[0]
        )
    numbers = {slot: number for number, (_, slot) in enumerate(slots, 1)}
    seen: Counter[str] = Counter()
    questions: list[Question] = []
    for ask, source in zip(plan.asks, _sources(plan, student.id), strict=True):
        questions.append(
            {
                "number": f"{numbers[ask.slot]}{ask.letter}",
                **_variant(plan, ask, source, student.id, seen[source.id]),
                "section": ask.section,
                "slot": ask.slot,
                "outcome": ask.outcome,
                "bloom": ask.bloom,
                "room": ask.room,
            }
        )
        seen[source.id] += 1
    questions.sort(key=lambda question: numbers[question["slot"]])
    return Script(
        id=student.id,
        name=student.name,
        code=_code(student.id, questions),
        paper=f"papers/{file_name}.pdf",
        key=f"keys/{file_name}.pdf",
        marks=whole(sum(section["marks"] for section in plan.cover["sections"])),
        questions=questions,
    )


def scripts(plan: Plan, students: Sequence[tuple[Student, str]]) -> list[Script]:
    return [script(plan, student, file_name) for student, file_name in students]

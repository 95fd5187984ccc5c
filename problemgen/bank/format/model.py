"""The problem file, format 1. Its JSON Schema and its reference are made from these models."""

from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from problemgen.bank.format.derivation import Derivation
from problemgen.bank.format.givens import Given
from problemgen.bank.format.marks import Marks
from problemgen.bank.format.materials import Material, material
from problemgen.bank.format.options import ChoiceCount, Options
from problemgen.bank.format.steps import FigureCall, Rule, Step, TableModel
from problemgen.errors import Invalid
from problemgen.files.validation import Edition, Format, Model, Several
from problemgen.working.entries import Slip
from problemgen.working.expression import Expr
from problemgen.working.fields import Latex, Name, QuantityField, UnitField
from problemgen.working.from_text import read_by
from problemgen.working.text import Text
from problemgen.working.units import unit as read_unit

MaterialField = Annotated[Material, read_by(material)]
SystemName = Literal["N-mm", "kN-m", "N-m", "kN-mm", "lbf-in", "kip-ft", "kip-in", "lbf-ft"]


class Part(Model):
    """Something that the student is asked for: a number, a sketch or an explanation."""

    about: Text | None = None
    """Completes "Find …"."""
    prompt: Text | None = None
    """The whole sentence, where "Find …" will not do."""
    sketch: Text | None = None
    """Asks for a drawing. A step of the solution `for` this part gives the model answer."""
    explain: Text | None = None
    """Asks for words."""
    unit: UnitField = Field(default_factory=lambda: read_unit(""))
    us: UnitField | None = None
    """The unit in US customary units, where the automatic one will not do."""
    marks: Marks = 1
    same_part: bool = False
    """Share a letter with the part before."""
    sense: tuple[str, str] | None = None
    """Words for a positive and a negative answer, such as [tensile, compressive]."""
    period: QuantityField | None = None
    """Angles that differ by this are the same answer: 180 deg for a plane or an axis."""
    exact: bool = False
    """A count or a stock size, marked with no tolerance. A rounding step implies it."""
    may_be_zero: bool = False
    """Keep draws in which it is zero or a small difference."""

    @property
    def numeric(self) -> bool:
        return self.sketch is None and self.explain is None

    @model_validator(mode="after")
    def _worded(self) -> Self:
        if not (self.about or self.prompt or self.sketch or self.explain):
            raise Invalid("Say what is asked, with 'about', 'sketch' or 'explain'.")
        return self

    @model_validator(mode="after")
    def _period_is_an_angle(self) -> Self:
        if self.period is None:
            return self
        if not (self.period.value > 0 and self.period.unit.is_angle and self.unit.is_angle):
            raise Invalid(
                "A 'period' is a positive angle, for an answer that is an angle.",
                "Write it like {unit: deg, period: 180 deg}.",
            )
        return self


class Mistake(Model):
    """A slip that students make. It is solved like the right answer."""

    steps: Several[Name] = Field([], alias="in")
    """The steps in which it is made. Without this, `use` changes givens throughout."""
    use: dict[Name, Expr] = {}
    """What is put in for a name."""
    formula: Expr | None = Field(None, alias="as")
    """The wrong formula for the step."""
    instead: dict[Name, Expr] = {}
    """A wrong formula for each of several steps."""
    kind: str = Field("", alias="slip")
    """A slip that one of the procedures knows by this name."""
    misses_point: bool = False
    """It ignores the very effect that the problem teaches, and so must lose most of the marks."""
    why: Text
    when: Rule | None = None
    """It can be made only when this rule holds."""
    edition: Edition = 1
    """The first edition of an exam file in which multiple choice may offer it."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if not (self.use or self.formula or self.instead or self.kind) or (
            self.formula and len(self.steps) != 1
        ):
            raise Invalid(
                "A mistake needs 'use' or 'instead', or else 'as' with one step under 'in'."
            )
        return self

    @cached_property
    def slip(self) -> Slip:
        formulas = self.instead | ({self.steps[0]: self.formula} if self.formula else {})
        return Slip((*self.steps, *self.instead), self.use, formulas, self.kind)


class ProblemFile(Model):
    """A problemgen problem."""

    format: Format = 1
    edition: Edition = 1
    """The first edition of an exam file in which a `pick` may choose it."""
    replaces: str = ""
    """The id of a problem that those picks then pass over."""
    title: str
    kind: Literal["numeric", "theory", "concept"] = "numeric"
    """A concept question is multiple choice in words or pictures."""
    level: Annotated[int, Field(ge=1, le=3)] = 2
    """1 routine, 2 standard, 3 demanding."""
    minutes: Annotated[float, Field(gt=0, le=1000)] = 10
    tags: Several[str] = []
    marks: Marks | None = None
    """The total of a theory problem, to which its points must add up. A concept question has 1."""
    working: SystemName = "N-mm"
    """The units of force and length in which the key works."""
    us_working: SystemName | None = None
    materials: dict[Name, Annotated[Several[MaterialField], Field(min_length=1)]] = {}
    """A name for each material, and the one or more that it may be."""
    given: dict[Name, Given] = {}
    constants: dict[Name, Given] = {}
    """Values such as g, which the student is told but an exam cannot set."""
    hidden: dict[Name, Given] = {}
    """Values that help to draw the givens or the figure, which the student never sees."""
    symbols: dict[Name, Latex] = {}
    """LaTeX for names whose usual symbol will not do."""
    require: Several[Rule] = []
    """Without these the problem has no meaning."""
    sensible: Several[Rule] = []
    """Without these no engineer would build it."""
    structure: dict[str, Any] = {}
    """A beam, a section or the like, shared by every figure and procedure that takes one."""
    statement: Text
    always: Several[Name] = []
    """Givens that set the scene, and so stay in the statement whichever parts are asked."""
    table: TableModel | None = None
    figure: FigureCall | None = None
    convention: Text | None = None
    """A sign convention, printed in the key beside the working units."""
    solution: Annotated[list[Step], Field(max_length=200)] = []
    derivation: Derivation | None = None
    ask: dict[Name, Part] = {}
    options: Options = []
    """What a student chooses from, in a concept question."""
    choices: ChoiceCount | None = None
    """How many of the options each student is offered: 4 unless it is given."""
    mistakes: Annotated[list[Mistake], Field(max_length=20)] = []
    carry: Annotated[int, Field(ge=5, le=8)] | None = None
    """Tell the student to carry this many digits, where four are too few."""
    few_variants: str = ""
    """Why this problem cannot have 500 different variants."""
    unequal_work: str = ""
    """Why its arrangements cannot all take about the same work."""

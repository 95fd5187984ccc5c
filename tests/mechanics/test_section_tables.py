"""What the section procedures print, and what they leave out."""

import pytest
import shapely

from problemgen.figures.subjects.section_working import numbered_parts
from problemgen.figures.toolkit.view import View
from problemgen.mechanics.sections import Part, Section, tables
from problemgen.working.expression import expr
from problemgen.working.solution import Working
from tests.mechanics.test_sections import stack

FLANGE, WEB = Part(rectangle=("b", "t")), Part(rectangle=("t", "h"))


def worked(*parts):
    w = Working(b="100 mm", c="100 mm", t="10 mm", h="180 mm")
    tables.centroid(w, Section(parts))
    return w, any(entry.table for entry in w.entries)


@pytest.mark.parametrize(
    ("parts", "depth"),
    [
        ((FLANGE, WEB, FLANGE), 200),
        ((Part(circle="h"), Part(circle="b", y="(h - b)/2", hole=True)), 180),
    ],
)
def test_a_symmetrical_section_has_no_centroid_table_but_the_same_names(parts, depth):
    w, tabled = worked(*parts)
    assert not tabled
    assert w.values["y_bar"] == pytest.approx(depth / 2)
    assert all(map(w.has, ("A_1", "y_1", "A_2", "y_2")))


@pytest.mark.parametrize(
    "parts",
    [
        (WEB, FLANGE),
        (Part(triangle=("b", "h")),),
        (Part(circle="h"), Part(circle="b", y="t", hole=True)),
        # Equal only by chance, so other students would have a table.
        (FLANGE, WEB, Part(rectangle=("c", "t"))),
        # Two below, and one above.
        (FLANGE, Part(rectangle=("b", "t"), x="b", y=0), WEB, FLANGE),
    ],
)
def test_any_other_section_keeps_its_table(parts):
    assert worked(*parts)[1]


@pytest.mark.parametrize("seed", range(12))
def test_every_part_is_numbered_clear_of_the_rest(seed):
    section, w = stack(seed)[0], Working()
    tables.centroid(w, section)
    drawing = numbered_parts(View(w, set()), section, expr("y_bar")).finish()
    numbers = [label["latex"] for label in drawing["labels"] if label["latex"].isdigit()]
    assert sorted(numbers, key=int) == [str(k + 1) for k in range(len(section.parts))]
    assert "faults" not in drawing


@pytest.mark.parametrize("seed", range(6))
def test_the_area_above_a_layer_is_that_of_the_clipped_shape(seed):
    section, shape = stack(seed)
    for y in (2.5, 12.5, shape.bounds[3] - 10.5):
        above = shape & shapely.box(-999, y, 999, 999)
        assert section.area_above(Working(), y) == pytest.approx(above.area, 3e-4)

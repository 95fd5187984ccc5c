"""The manual's examples run, its links lead somewhere, and what is generated is current."""

import doctest
import importlib
import json
import pkgutil
import re
import runpy
import shlex
from pathlib import Path

import jsonschema
import pytest
import yaml

import problemgen
from problemgen.bank.index import Bank
from tests.helpers import ROOT, run, write

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"(?:<!-- file: (\S+) -->\n)?```(\w+)\n(.*?)```", re.S)


@pytest.mark.parametrize(
    "page",
    [p for p in PAGES if re.search("```(sh|pycon)", p.read_text(encoding="utf-8"))],
    ids=lambda p: p.name,
)
def test_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", "")
    for name, language, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        assert name or language != "yaml"
        if name:
            write(tmp_path / name, text)
        for line in text.splitlines() if language == "sh" else ():
            run(*shlex.split(line)[1:])
    assert doctest.testfile(str(page), module_relative=False, encoding="utf-8").failed == 0


def test_docstring_examples_run():
    names = [module.name for module in pkgutil.walk_packages(problemgen.__path__, "problemgen.")]
    modules = map(importlib.import_module, names)
    results = [doctest.testmod(m) for m in modules if b">>>" in Path(m.__file__).read_bytes()]
    assert sum(result.attempted for result in results) and not any(
        result.failed for result in results
    )


def test_links_lead_somewhere():
    links = [
        (page, link)
        for page in PAGES
        for link in re.findall(r"\]\((?!http)([^)#]+)[^)]*\)", page.read_text(encoding="utf-8"))
    ]
    assert not [(page.name, link) for page, link in links if not (page.parent / link).exists()]


def test_generated_files_are_current(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    generated = runpy.run_path(str(ROOT / "scripts/generate.py"))["generated"]()
    assert not [
        name
        for name, text in generated.items()
        if (ROOT / name).read_text(encoding="utf-8") != text
    ], "run make generated"


@pytest.mark.parametrize(
    ("kind", "paths"),
    [
        ("problem", [*Bank().paths.values()][::4]),
        ("exam", [*(ROOT / "examples").glob("*.yaml"), ROOT / "templates/starters/exam.yaml"]),
    ],
)
def test_the_schemas_accept_real_files_and_refuse_a_slip(kind, paths):
    validator = jsonschema.Draft202012Validator(
        json.loads((ROOT / f"schemas/{kind}.schema.json").read_text(encoding="utf-8"))
    )
    for path in paths:
        data = json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8")), default=str))
        validator.validate(data)
    assert not validator.is_valid(data | {"titel": "x"})

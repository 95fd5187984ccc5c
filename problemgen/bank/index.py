"""Which problems there are. It reads only their headings, so that `list` is quick."""

import json
import math
import os
import re
from collections.abc import Container, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from problemgen.english import american
from problemgen.errors import ProblemgenError, listing, suggest
from problemgen.files.document import Document, parse, read_text, trusted
from problemgen.files.names import composed, is_litter, located, spelling
from problemgen.files.resources import shipped
from problemgen.notices import Where

SUFFIXES = (".yaml", ".yml")
FAMILIES = ("beam", "section", "bar", "shaft", "rigid_bar", "column", "truss")
"""The keys that describe a structure."""
_HEADINGS = {
    "title",
    "kind",
    "level",
    "minutes",
    "tags",
    "marks",
    "edition",
    "replaces",
    "ask",
    "parts",
}


@dataclass(frozen=True)
class Source:
    """A problem file as it was read. The id is part of every draw's seed."""

    id: str
    path: Path
    text: str
    within: Where = ()
    """The keys that lead to it, if it is a question in an exam file. Its text is then JSON."""
    lines: tuple[tuple[Where, int], ...] = ()
    stamp: tuple[int, ...] = field(init=False)
    """When each image that it names was changed, so that a changed one is read again."""

    def __post_init__(self) -> None:
        names = (
            re.findall(r"(?i)(?:image|file)\W+([^,{}\n'\"]+\.(?:png|jpe?g))", self.text)
            if "image" in self.text
            else []
        )
        paths = (located(self.path.parent, name) for name in names)
        object.__setattr__(self, "stamp", tuple(p.stat().st_mtime_ns for p in paths if p.is_file()))

    def document(self) -> Document:
        if not self.within:
            return parse(self.text, str(self.path))
        return Document(str(self.path), json.loads(self.text), dict(self.lines), within=self.within)

    @property
    def built_in(self) -> bool:
        return str(self.path).startswith(f"{shipped('problem_bank')}{os.sep}")


@dataclass(frozen=True)
class Summary:
    id: str
    title: str
    kind: str
    level: int
    minutes: float
    marks: float
    tags: tuple[str, ...]
    parts: int
    edition: int
    replaces: str

    @property
    def topic(self) -> str:
        return self.id.rpartition("/")[0]


def whole(number: float) -> float:
    """8 rather than 8.0, for print and for JSON."""
    return int(number) if number == int(number) else number


def files_in(folder: Path) -> dict[str, Path]:
    found = (path for path in folder.rglob("*") if path.suffix.lower() in SUFFIXES)
    ids = {
        path.relative_to(folder).with_suffix("").as_posix(): path
        for path in found
        if not is_litter(path, folder) and not path.is_dir()
    }
    return {name: ids[name] for name in sorted(ids.keys() - {"materials"})}


@cache
def _built_in() -> dict[str, Path]:
    """Listing the folder takes longer than solving most problems."""
    return files_in(shipped("problem_bank"))


class Bank:
    """The built-in problems, and those in an instructor's folders, which win when ids clash."""

    def __init__(self, folders: Sequence[Path] = ()) -> None:
        self.paths = dict(_built_in())
        for folder in folders:
            if not folder.is_dir():
                raise ProblemgenError(f"There is no folder {folder}.", "Check its name.")
            self.paths |= files_in(folder)

    @property
    def topics(self) -> list[str]:
        return sorted({name.rpartition("/")[0] for name in self.paths} - {""})

    def source(self, name: str, beside: Path = Path()) -> Source:
        """The problem with this id, or in the file with this path."""
        # An id keeps the accents as its file's name stores them, or its numbers would change.
        if (id_ := name if name in self.paths else spelling(name, self.paths)) in self.paths:
            return Source(id_, self.paths[id_], read_text(self.paths[id_]))
        if name.lower().endswith(SUFFIXES):
            path, typed = located(beside, name), beside / name
            text, real, last = read_text(path), path.resolve(), typed.resolve().name
            same = (i for i, p in self.paths.items() if p.name == last and p.resolve() == real)
            return Source(next(same, typed.stem), path, text)
        same_name = [other for other in self.paths if other.endswith("/" + name.split("/")[-1])]
        hint = (
            f" Did you mean {listing(same_name, 'or')}?" if same_name else suggest(name, self.paths)
        )
        raise ProblemgenError(
            f"There is no problem called {name}.", f"{hint} 'problemgen list' shows all."
        )

    def in_topic(self, topic: str) -> list[str]:
        start = topic.rstrip("/") + "/"
        found = [name for name in self.paths if name.startswith(start)] or [
            name for name in self.paths if composed(name).startswith(composed(start))
        ]
        if not found:
            hint = suggest(topic, self.topics) or f" The topics are {listing(self.topics)}."
            raise ProblemgenError(f"There is no topic called {topic}.", hint)
        return found

    def summary(self, name: str) -> Summary:
        return _summary(self.source(name))

    def successors(self, edition: float = math.inf) -> dict[str, str]:
        """The id that takes the place of each problem which this edition has replaced."""
        # Only a file that holds the key is parsed, so a faulty one stops no pick of another topic.
        marked = (
            self.source(name)
            for name, path in self.paths.items()
            if b"replaces:" in path.read_bytes()
        )
        return {
            spelling(s.replaces, self.paths): s.id
            for s in map(_summary, marked)
            if s.replaces and s.edition <= edition
        }


def sections_of(source: Source, wanted: Container[str]) -> str:
    """Some of a file's top-level keys, which is quicker than parsing it all."""
    blocks = re.split(r"\n(?=[a-z_]+:)", "\n" + source.text)
    return "\n".join(block for block in blocks if block.partition(":")[0] in wanted)


def _outline(source: Source) -> dict[str, Any]:
    if not source.built_in:
        return dict(parse(source.text, str(source.path)).data)
    marks = {key: None for key in (*FAMILIES, "options") if f"\n{key}:" in source.text}
    return marks | trusted(sections_of(source, _HEADINGS))


def matches(source: Source, words: Sequence[str]) -> bool:
    """Whether each word begins one in its id, title, tags or question, in either English."""
    about = sections_of(source, ("title", "tags", "statement", "story", "text", "ask"))
    text = re.sub(r"\{[{%].*?[}%]\}|\w+:|-", " ", f"{source.id} {about}")
    text = f"{text} {american(text)}".casefold()
    stems = (re.sub(r"(?<=\w{3})(?<!s)(es|s|ing)$", "", word.casefold()) for word in words)
    return all(re.search(rf"\b{re.escape(stem.replace('-', ' '))}", text) for stem in stems)


@lru_cache(maxsize=4096)
def _summary(source: Source) -> Summary:
    data = _outline(source)
    with suppress(KeyError, TypeError, ValueError, AttributeError, OverflowError):
        asked = [float(part.get("marks", 1)) for part in (data.get("ask") or {}).values()]
        tags, title, count = data.get("tags") or [], data.get("title", ""), len(asked)
        kind = "concept" if "options" in data else "theory" if "text" in data else "numeric"
        if data.keys() & set(FAMILIES):
            marks = data.get("marks") or 0
            own = {n: p["marks"] for n, p in (data.get("ask") or {}).items() if "marks" in p}
            by_part = own | marks if isinstance(marks, dict) else {"": marks} if marks else {}
            if not marks and own.keys() >= set(data.get("parts") or [""]):
                by_part = own
            asked = [float(mark) for mark in by_part.values()]
            count = len({*(data.get("parts") or ()), *(data.get("ask") or ())})
        elif kind == "numeric":
            title, asked = data["title"], asked or [float(data["marks"])]
        else:
            asked = [float(data.get("marks", 1))]
        return Summary(
            source.id,
            title,
            data.get("kind", kind),
            int(data.get("level", 2)),
            whole(float(data.get("minutes", 10))),
            whole(sum(asked)),
            (tags,) if isinstance(tags, str) else tuple(tags),
            count,
            int(data.get("edition", 1)),
            data.get("replaces") or "",
        )
    raise ProblemgenError(
        f"{source.path} is not a sound problem file.", "Run 'problemgen check' on it."
    )

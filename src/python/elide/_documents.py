"""Ontologies, first-order theories and derivations: how they are read, looked into and written."""

from __future__ import annotations

import os
import warnings
from dataclasses import dataclass
from typing import NamedTuple

from . import _core, _html

Path = str | bytes | os.PathLike[str]


class Error(Exception):
    """Bad input or failed output. `file` is empty, and `line` and `column` are 0, unless the cause has a place."""

    def __init__(self, message: str, file: str = "", line: int = 0, column: int = 0) -> None:
        super().__init__(message)
        self.file = file
        self.line = line
        self.column = column


class FileError(Error, OSError):
    """A file could not be read or written."""


class ElideWarning(UserWarning):
    """Something about an input or an output that stops nothing, such as a slip or an axiom that a syntax lacks."""


def warn(messages: list[str], depth: int = 3) -> None:
    for message in messages:
        warnings.warn(message, ElideWarning, stacklevel=depth)


def encoded(path: Path) -> bytes:
    """For the library, to which "-" is a standard stream."""
    name = os.fsencode(path)
    if b"\0" in name:
        raise ValueError("a path cannot hold a null byte")
    return b"./-" if name == b"-" else name


class Expression(NamedTuple):
    """An axiom or a part of one. `kind` is a keyword of OWL's functional syntax, and `value` the IRI of a name."""

    kind: str
    value: str
    parts: tuple[Expression, ...]


def _expression(tree: _core.Tree) -> Expression:
    kind, value, parts = tree
    return Expression(kind, value, tuple(map(_expression, parts)))


class Ontology:
    """An OWL ontology, from `load`, `parse` or a task. It never changes, so threads may share it."""

    def __init__(self, core: _core.Ontology) -> None:
        self._core = core

    @property
    def classes(self) -> list[str]:
        """Their IRIs, sorted."""
        return self._core.classes()

    @property
    def roles(self) -> list[str]:
        """The IRIs of the object properties, sorted."""
        return self._core.roles()

    @property
    def axioms(self) -> list[str]:
        """The logical axioms, in the notation of textbooks."""
        return self._core.axioms()

    @property
    def axiom_trees(self) -> list[Expression]:
        """The same axioms in the same order, as structures."""
        return [_expression(tree) for tree in self._core.axiom_trees()]

    def text(self, syntax: str = "ofn") -> str:
        """The document in dl, ofn, owl, owx, ttl, omn, obo, json, tptp or latex. Warns of what the syntax lacks."""
        text, losses = self._core.text(syntax)
        warn(losses)
        return text

    def save(self, path: Path, *, syntax: str | None = None) -> None:
        """Write it, by default in the syntax of the path's extension. A failure leaves an older file whole."""
        warn(self._core.save(encoded(path), syntax or ""))

    def __repr__(self) -> str:
        return f"<elide.Ontology with {len(self.classes)} classes and {len(self.roles)} roles>"

    def _repr_html_(self) -> str:
        return _html.listing("Logical axioms", self.axioms) or _html.paragraph("No logical axiom.")


class Theory:
    """A first-order problem, from `load_theory`, `parse_theory` or `eliminate`. It never changes."""

    def __init__(self, core: _core.Theory) -> None:
        self._core = core

    @property
    def formulas(self) -> list[str]:
        """The axioms, in the notation of textbooks."""
        return self._core.formulas()

    @property
    def predicates(self) -> list[str]:
        """The names of the free predicates."""
        return self._core.predicates()

    def text(self, syntax: str = "tptp") -> str:
        """The formulas in tptp, dl or latex. Warns of what the syntax lacks."""
        text, losses = self._core.text(syntax)
        warn(losses)
        return text

    def save(self, path: Path, *, syntax: str | None = None) -> None:
        """Write the formulas, by default in the syntax of the path's extension."""
        warn(self._core.save(encoded(path), syntax or ""))

    def __repr__(self) -> str:
        return f"<elide.Theory with {len(self.formulas)} formulas>"

    def _repr_html_(self) -> str:
        return _html.listing("Formulas", self.formulas) or _html.paragraph("No formula.")


@dataclass(frozen=True)
class DerivationLine:
    """A numbered clause. `unsimplified` is what a substitution gave at first, or empty."""

    number: int
    clause: str
    rule: str
    parents: list[int]
    unsimplified: str


@dataclass(frozen=True)
class DerivationStep:
    """The input, a step, or a case of a step."""

    heading: str
    lines: list[DerivationLine]


class Derivation:
    """How a result was found. `str()` gives it as text."""

    def __init__(self, core: _core.Derivation) -> None:
        self._core = core

    @property
    def steps(self) -> list[DerivationStep]:
        """The input, and then each step."""
        return [
            DerivationStep(heading, [DerivationLine(**line) for line in lines]) for heading, lines in self._core.steps()
        ]

    def latex(self) -> str:
        """A document in which each step is a block that can be pasted into another."""
        return self._core.latex()

    def page(self) -> str:
        """A file of HTML to step through."""
        return self._core.page()

    def __str__(self) -> str:
        return self._core.text()

    def __repr__(self) -> str:
        return f"<elide.Derivation with {len(self.steps) - 1} steps>"

    def _repr_html_(self) -> str:
        return self._core.html()


def load(
    path: Path,
    *,
    syntax: str | None = None,
    follow_imports: bool = True,
    catalog: Path | None = None,
    strict: bool = False,
) -> Ontology:
    """Read an ontology in any syntax, which its content tells unless `syntax` does.

    Imports are read from local files, through `catalog` or the catalog-v001.xml beside the file. With `strict`, triples
    that map to no axiom are an error.
    """
    core = _core.read_ontology(encoded(path), True, syntax or "", follow_imports, encoded(catalog or ""), strict)
    warn(core.warnings())
    return Ontology(core)


def parse(
    text: str | bytes,
    *,
    syntax: str | None = None,
    follow_imports: bool = True,
    catalog: Path | None = None,
    strict: bool = False,
) -> Ontology:
    """Read an ontology from a text, such as "A <= exists r.B". The options are those of `load`."""
    core = _core.read_ontology(text, False, syntax or "", follow_imports, encoded(catalog or ""), strict)
    warn(core.warnings())
    return Ontology(core)


def load_theory(path: Path) -> Theory:
    """Read TPTP, or a problem file that begins with `logic first-order`."""
    core = _core.load_theory(encoded(path))
    warn(core.warnings())
    return Theory(core)


def parse_theory(text: str | bytes) -> Theory:
    """Read first-order formulas from a text, as `load_theory` does from a file."""
    core = _core.parse_theory(text)
    warn(core.warnings())
    return Theory(core)


def save(document: Ontology | Theory, path: Path, *, syntax: str | None = None) -> None:
    """Write an ontology or a theory, by default in the syntax of the path's extension."""
    warn(document._core.save(encoded(path), syntax or ""))

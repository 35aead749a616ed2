"""What the tasks return. A result whose `was_stopped` is set is partial, and still correct.

Later releases may add fields, so none of these is a tuple.
"""

from __future__ import annotations

import enum
from dataclasses import dataclass
from typing import Literal

from . import _html
from ._documents import Derivation, Ontology, Theory

Method = Literal["auto", "semantic", "uniform", "eli", "approximate"]
Guarantee = Literal["exact", "consequences", "links", "sound"]


class Answer(enum.Enum):
    """Yes and no are true and false. To use an unknown answer as either raises ValueError."""

    NO = "no"
    YES = "yes"
    UNKNOWN = "unknown"

    def __bool__(self) -> bool:
        if self is Answer.UNKNOWN:
            raise ValueError("the answer is unknown; compare it with elide.Answer.YES or elide.Answer.NO")
        return self is Answer.YES


@dataclass(frozen=True)
class Candidate:
    """A name that waits for its turn: its occurrences in the current clauses, and how many symbols those have."""

    name: str
    is_role: bool
    positive: int
    negative: int
    size: int


@dataclass(frozen=True)
class LeftName:
    """A name that could not go, the axioms that the cause goes through, and the helper that stands for it, if any."""

    name: str
    cause: str
    axioms: list[str]
    helper: str


@dataclass(frozen=True)
class Statistics:
    """`work` counts small steps, and is the same on every machine. `names` were to go."""

    work: int
    seconds: float
    names: int
    axioms_in: int
    axioms_out: int
    rules: dict[str, int]


@dataclass(frozen=True)
class Witness:
    """An axiom that follows from one version, by its `causes`. If confirmed, it does not follow from the other."""

    axiom: str
    is_explicit: bool
    is_confirmed: bool
    causes: list[str]


def _alarms(is_inconsistent: bool, was_stopped: bool) -> str:
    inconsistent = _html.paragraph("The input is inconsistent.") if is_inconsistent else ""
    return inconsistent + (_html.paragraph("The run was stopped, so the result is partial.") if was_stopped else "")


def _reason(left: LeftName) -> str:
    through = ", through " + "; ".join(left.axioms[:3]) + ("; …" if left.axioms[3:] else "") if left.axioms else ""
    return f"{left.name.removeprefix('urn:elide:name#')}: {left.cause}{through}"


def _account(statistics: Statistics, left: list[LeftName], guarantee: str) -> str:
    noun = "name" if statistics.names == 1 else "names"
    summary = f"Forgot {statistics.names - len(left)} of {statistics.names} {noun}. Guarantee: {guarantee}."
    return _html.paragraph(summary) + _html.listing("Left", [_reason(one) for one in left])


def _unfolding(derivation: Derivation | None) -> str:
    return f"<details><summary>Derivation</summary>{derivation._repr_html_()}</details>" if derivation else ""


@dataclass(frozen=True)
class ForgetResult:
    """`logic` is that of the guarantee "consequences". `bound` went by a fixpoint; `leaked` survive in some text."""

    ontology: Ontology
    method: Method
    guarantee: Guarantee
    logic: str
    left: list[LeftName]
    helpers: list[str]
    bound: list[str]
    leaked: list[str]
    is_inconsistent: bool
    was_stopped: bool
    links_kept: bool
    statistics: Statistics
    derivation: Derivation | None

    def _repr_html_(self) -> str:
        return (
            _account(self.statistics, self.left, self.guarantee + (f" in {self.logic}" if self.logic else ""))
            + _alarms(self.is_inconsistent, self.was_stopped)
            + _html.listing("Forgotten names that a text gives away", self.leaked)
            + self.ontology._repr_html_()
            + _unfolding(self.derivation)
        )


@dataclass(frozen=True)
class EliminationResult:
    """The theory has the same models as the input, up to the predicates that went and the helpers."""

    theory: Theory
    left: list[LeftName]
    witnesses: dict[str, str]
    is_inconsistent: bool
    was_stopped: bool
    statistics: Statistics
    derivation: Derivation | None

    def _repr_html_(self) -> str:
        return (
            _account(self.statistics, self.left, "exact")
            + _alarms(self.is_inconsistent, self.was_stopped)
            + self.theory._repr_html_()
            + _html.listing("Witnesses", list(self.witnesses.values()))
            + _unfolding(self.derivation)
        )


@dataclass(frozen=True)
class SubsetResult:
    """The guarantee is "links", or else "sound"; then `unusable` has the axioms that are beyond the reasoner."""

    ontology: Ontology
    guarantee: Guarantee
    unusable: list[str]
    is_inconsistent: bool
    was_stopped: bool

    def _repr_html_(self) -> str:
        return (
            _html.paragraph(f"Guarantee: {self.guarantee}.")
            + _alarms(self.is_inconsistent, self.was_stopped)
            + _html.listing("Beyond the reasoner", self.unusable)
            + self.ontology._repr_html_()
        )


@dataclass(frozen=True)
class Hierarchy:
    """The direct hierarchy as an ontology. More may follow about the names in `incomplete`."""

    ontology: Ontology
    unsatisfiable: list[str]
    incomplete: list[str]
    is_inconsistent: bool
    was_stopped: bool

    def _repr_html_(self) -> str:
        return (
            _alarms(self.is_inconsistent, self.was_stopped)
            + _html.listing("More may follow about", self.incomplete)
            + self.ontology._repr_html_()
        )


@dataclass(frozen=True)
class Difference:
    """What one version means and the other does not. `differs` is no only if that was shown."""

    differs: Answer
    is_conservative_extension: bool
    gained: list[Witness]
    lost: list[Witness]
    was_stopped: bool

    def _repr_html_(self) -> str:
        def rows(witnesses: list[Witness]) -> list[str]:
            return [one.axiom + ("" if one.is_confirmed else " (not confirmed)") for one in witnesses]

        return (
            _html.paragraph(f"Do the versions differ? {self.differs.value.capitalize()}.")
            + _alarms(False, self.was_stopped)
            + _html.listing("Gained", rows(self.gained))
            + _html.listing("Lost", rows(self.lost))
        )


@dataclass(frozen=True)
class Verification:
    """The faults of a result, and what could not be checked."""

    passes: Answer
    not_entailed: list[str]
    lost: list[str]
    still_there: list[str]
    unchecked: list[str]
    was_stopped: bool

    def _repr_html_(self) -> str:
        return (
            _html.paragraph(f"Does the result pass? {self.passes.value.capitalize()}.")
            + _alarms(False, self.was_stopped)
            + _html.listing("Not entailed", self.not_entailed)
            + _html.listing("Lost", self.lost)
            + _html.listing("Still there", self.still_there)
            + _html.listing("Not checked", self.unchecked)
        )


@dataclass(frozen=True)
class FrameCondition:
    """The three texts are None if no condition was found, which does not prove that there is none."""

    text: str | None
    tptp: str | None
    latex: str | None
    was_stopped: bool
    derivation: Derivation | None

    def _repr_html_(self) -> str:
        condition = _html.paragraph(self.text or "No condition was found.")
        return condition + _alarms(False, self.was_stopped) + _unfolding(self.derivation)

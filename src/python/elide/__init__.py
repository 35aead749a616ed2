r"""Forget names from OWL ontologies, cut slims, compare versions, and eliminate second-order quantifiers.

    >>> import elide
    >>> elide.forget(elide.parse("A <= exists r.X\nX <= B"), "X").ontology.axioms
    ['A ⊑ ∃r.B']

A task takes an ontology or a path. While it works, other threads run, and Ctrl-C raises KeyboardInterrupt. At a
`time_limit` in seconds, or a `memory_limit` in megabytes for the whole process, it returns a correct partial result.
"""

from . import _core
from ._documents import (
    Derivation, DerivationLine, DerivationStep, ElideWarning, Error, Expression, FileError, Ontology, Theory, load,
    load_theory, parse, parse_theory, save,
)
from ._results import (
    Answer, Candidate, Difference, EliminationResult, ForgetResult, FrameCondition, Hierarchy, LeftName, Statistics,
    SubsetResult, Verification, Witness,
)
from ._tasks import classify, correspond, diff, eliminate, entails, forget, is_consistent, module, subset, verify

__version__: str = _core.version()

__all__ = [
    "Answer", "Candidate", "Derivation", "DerivationLine", "DerivationStep", "Difference", "ElideWarning",
    "EliminationResult", "Error", "Expression", "FileError", "ForgetResult", "FrameCondition", "Hierarchy",
    "LeftName", "Ontology", "Statistics", "SubsetResult", "Theory", "Verification", "Witness", "classify",
    "correspond", "diff", "eliminate", "entails", "forget", "is_consistent", "load", "load_theory", "module",
    "parse", "parse_theory", "save", "subset", "verify",
]

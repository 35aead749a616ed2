"""The tasks. Each hands its keywords to the library, and makes a result of the fields that come back."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any, Literal

from . import _core
from ._documents import Derivation, Ontology, Path, Theory, encoded, warn
from ._results import (
    Answer, Candidate, Difference, EliminationResult, ForgetResult, FrameCondition, Hierarchy, LeftName, Method,
    Statistics, SubsetResult, Verification, Witness,
)

Names = str | Iterable[str]
Score = Callable[[Candidate], float]
Progress = Callable[[int, int], object]


def _ontology(source: Ontology | Path) -> _core.Ontology:
    if isinstance(source, Ontology):
        return source._core
    core = _core.read_ontology(encoded(source), True, "", True, b"", False)
    warn(core.warnings(), depth=4)
    return core


def _lists(**lists: Names) -> dict[str, Any]:
    """One string is one name, and not a list of letters."""
    return {key: [names] if isinstance(names, str) else list(names) for key, names in lists.items()}


def _keep_list(keep: Names | None) -> dict[str, Any]:
    """To the library an empty list is no list, which would keep everything."""
    listed = _lists(keep=() if keep is None else keep)
    if keep is not None and not listed["keep"]:
        raise ValueError("the list to keep is empty")
    return listed


def _order(order: str | Score | None) -> dict[str, Any]:
    if order is None or isinstance(order, str):
        return {"order": order}
    score = order
    return {"heuristic": lambda *fields: float(score(Candidate(*fields)))}


def _with_account(fields: dict[str, Any], trace: bool) -> dict[str, Any]:
    return fields | {
        "left": [LeftName(**left) for left in fields["left"]],
        "statistics": Statistics(**fields["statistics"]),
        "derivation": Derivation(fields["derivation"]) if trace else None,
    }


def forget(
    ontology: Ontology | Path,
    names: Names = (),
    *,
    keep: Names | None = None,
    forget_roles: bool = False,
    forget_random: float = 0,
    seed: int = 0,
    method: Method = "auto",
    leftover: Literal["keep", "helper", "approximate", "fixpoint"] = "keep",
    depth: int = 2,
    fragment: str | None = None,
    inverses: bool = False,
    order: str | Score | None = None,
    strict_order: bool = False,
    dsqel_rules: bool = False,
    without: Names = (),
    backtrack: int = 100,
    max_growth: float = 10,
    max_axiom_size: int | None = None,
    patience: float = 1,
    tuning: Mapping[str, int] | None = None,
    trace: bool = False,
    progress: Progress | None = None,
    time_limit: float | None = None,
    memory_limit: float | None = None,
    threads: int | None = None,
) -> ForgetResult:
    """Forget `names`, or all classes but those in `keep`, or `forget_random` percent of them.

    A name is an IRI, a CURIE, a local name or a label. The keywords are the flags of `elide forget`; `without` lists
    the rules of `--no-RULE`, and `tuning` has the values of `--set`. `order` names a heuristic, or is a function that
    scores a `Candidate`: the lowest goes first. `progress` is called with the names that are gone and their total.
    """
    options = _lists(forget=names, without=without) | _keep_list(keep) | _order(order)
    options.update(forget_roles=forget_roles, forget_random=forget_random, seed=seed, method=method, leftover=leftover)
    options.update(depth=depth, fragment=fragment, inverses=inverses, strict_order=strict_order)
    options.update(dsqel_rules=dsqel_rules, backtrack=backtrack, max_growth=max_growth, patience=patience)
    options.update(max_axiom_size=max_axiom_size, tuning=dict(tuning or {}), trace=trace, progress=progress)
    options.update(time_limit=time_limit, memory_limit=memory_limit, threads=threads)
    if not (options["forget"] or options["keep"] or forget_roles or forget_random):
        warn(["there is no name to forget, so the result is the input"])
    fields = _with_account(_core.forget(_ontology(ontology), not isinstance(ontology, Ontology), options), trace)
    fields["ontology"] = Ontology(fields["ontology"])
    return ForgetResult(**fields)


def eliminate(
    theory: Theory | Path,
    predicates: Names = (),
    *,
    keep: Names | None = None,
    leftover: Literal["keep", "helper", "fixpoint"] = "keep",
    witnesses: bool = False,
    order: str | Score | None = None,
    seed: int = 0,
    strict_order: bool = False,
    without: Names = (),
    backtrack: int = 100,
    max_growth: float = 10,
    patience: float = 1,
    tuning: Mapping[str, int] | None = None,
    trace: bool = False,
    progress: Progress | None = None,
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> EliminationResult:
    """Eliminate `predicates`, or all but those in `keep`, from first-order formulas.

    With neither, it does what the problem's own statements ask for. Predicate quantifiers are always eliminated.
    `witnesses` asks for a definition of each predicate that goes. The other keywords are those of `forget`.
    """
    options = _lists(forget=predicates, without=without) | _keep_list(keep) | _order(order)
    options.update(leftover=leftover, witnesses=witnesses, seed=seed, strict_order=strict_order, backtrack=backtrack)
    options.update(max_growth=max_growth, patience=patience, tuning=dict(tuning or {}), trace=trace, progress=progress)
    options.update(time_limit=time_limit, memory_limit=memory_limit)
    if isinstance(theory, Theory):
        core = theory._core
    else:
        core = _core.load_theory(encoded(theory))
        warn(core.warnings())
    fields = _with_account(_core.eliminate(core, options), trace)
    warn(fields.pop("warnings"))
    fields["theory"] = Theory(fields["theory"])
    return EliminationResult(**fields)


def subset(
    ontology: Ontology | Path,
    keep: Names = (),
    *,
    subsets: Names = (),
    branches: Names = (),
    ancestors: Names = (),
    prefixes: Names = (),
    exclude: Names = (),
    annotation_properties: Names = (),
    ontology_iri: str | None = None,
    version_iri: str | None = None,
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> SubsetResult:
    """Cut a slim: the terms, their hierarchy and their links, as plain axioms.

    The terms are those in `keep`, those with a tag in `subsets` or a prefix in `prefixes`, `branches` with all below
    them and `ancestors` with all above them, but none in `exclude`. If `annotation_properties` has any, no other stays.
    """
    options = _lists(keep=keep, subsets=subsets, branches=branches, ancestors=ancestors, prefixes=prefixes)
    options |= _lists(exclude=exclude, annotation_properties=annotation_properties)
    options.update(ontology_iri=ontology_iri, version_iri=version_iri, time_limit=time_limit, memory_limit=memory_limit)
    fields = _core.subset(_ontology(ontology), not isinstance(ontology, Ontology), options)
    warn(fields.pop("warnings"))
    fields["ontology"] = Ontology(fields["ontology"])
    return SubsetResult(**fields)


def module(
    ontology: Ontology | Path,
    keep: Names = (),
    *,
    kind: Literal["star", "bot", "top"] = "star",
    subsets: Names = (),
    branches: Names = (),
    ancestors: Names = (),
    prefixes: Names = (),
    exclude: Names = (),
    annotation_properties: Names = (),
    ontology_iri: str | None = None,
    version_iri: str | None = None,
) -> Ontology:
    """The locality module of terms that are chosen as for `subset`: the input's own axioms that matter to them.

    "star" is the smallest, "bot" has the superclasses, and "top" the subclasses.
    """
    options = _lists(keep=keep, subsets=subsets, branches=branches, ancestors=ancestors, prefixes=prefixes)
    options |= _lists(exclude=exclude, annotation_properties=annotation_properties)
    options.update(kind=kind, ontology_iri=ontology_iri, version_iri=version_iri)
    fields = _core.module(_ontology(ontology), not isinstance(ontology, Ontology), options)
    warn(fields["warnings"])
    return Ontology(fields["ontology"])


def classify(
    ontology: Ontology | Path,
    *,
    types: bool = False,
    progress: Progress | None = None,
    time_limit: float | None = None,
    memory_limit: float | None = None,
    threads: int | None = None,
) -> Hierarchy:
    """The direct hierarchy that follows; with `types`, also the direct types of the individuals."""
    options = dict(types=types, progress=progress, time_limit=time_limit, memory_limit=memory_limit, threads=threads)
    fields = _core.classify(_ontology(ontology), not isinstance(ontology, Ontology), options)
    fields["ontology"] = Ontology(fields["ontology"])
    return Hierarchy(**fields)


def entails(
    ontology: Ontology | Path,
    goals: Ontology | Path,
    *,
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> Answer:
    """Does every logical axiom of `goals` follow? A string is a path; use `parse` for axioms in a text."""
    options = dict(time_limit=time_limit, memory_limit=memory_limit)
    return Answer(_core.entails(_ontology(ontology), _ontology(goals), options))


def is_consistent(
    ontology: Ontology | Path, *, time_limit: float | None = None, memory_limit: float | None = None
) -> Answer:
    """Does the ontology have a model?"""
    return Answer(_core.is_consistent(_ontology(ontology), dict(time_limit=time_limit, memory_limit=memory_limit)))


def diff(
    old: Ontology | Path,
    new: Ontology | Path,
    *,
    signature: Names = (),
    time_limit: float | None = None,
    memory_limit: float | None = None,
    threads: int | None = None,
) -> Difference:
    """The logical difference of two versions, over their shared names or over those in `signature`."""
    options = _lists(signature=signature)
    options.update(time_limit=time_limit, memory_limit=memory_limit, threads=threads)
    fields = _core.diff(_ontology(old), _ontology(new), options)
    fields["differs"] = Answer(fields["differs"])
    for side in ("gained", "lost"):
        fields[side] = [Witness(**witness) for witness in fields[side]]
    return Difference(**fields)


def verify(
    original: Ontology | Path,
    result: Ontology | Path,
    *,
    forgotten: Names = (),
    guarantee: Literal["consequences", "links", "sound"] = "consequences",
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> Verification:
    """Check a result against its original with the reasoner alone, as `elide verify` does.

    `forgotten` are the names that were to go. Without them, the names that the result lacks count as forgotten.
    """
    options = _lists(forget=forgotten)
    options.update(guarantee=guarantee, time_limit=time_limit, memory_limit=memory_limit)
    fields = _core.verify(_ontology(original), _ontology(result), options)
    fields["passes"] = Answer(fields["passes"])
    return Verification(**fields)


def correspond(
    formula: str,
    *,
    fixpoint: bool = False,
    trace: bool = False,
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> FrameCondition:
    """The frame condition of a modal formula such as "[]p -> p". With `fixpoint` it need not be first-order."""
    options = dict(fixpoint=fixpoint, trace=trace, time_limit=time_limit, memory_limit=memory_limit)
    fields = _core.correspond(formula, options)
    warn(fields["warnings"])
    return FrameCondition(
        text=fields["text"] or None,
        tptp=fields["tptp"] or None,
        latex=fields["latex"] or None,
        was_stopped=fields["was_stopped"],
        derivation=Derivation(fields["derivation"]) if trace else None,
    )

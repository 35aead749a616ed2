"""The Python module, as the build folder has it."""
import ctypes
import doctest
import pathlib
import pickle
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import elide

PROJECT = pathlib.Path(__file__).parents[2]
EXAMPLES = PROJECT / "examples"
LADDER = "A <= B\nB <= C\nC <= D\nD <= E"


def local(iris):
    return [iri.split("#")[-1] for iri in iris]


def pigeons(count):
    """More pigeons than holes, which takes the reasoner all the work that it has."""
    holes = range(count - 1)
    lines = ["top <= " + " | ".join(f"P{pigeon}H{hole}" for hole in holes) for pigeon in range(count)]
    lines += [f"P{a}H{hole} & P{b}H{hole} <= bottom" for hole in holes for a in range(count) for b in range(a)]
    return elide.parse("\n".join(lines))


def test_the_manual_and_the_docstring_print_what_they_say(monkeypatch):
    monkeypatch.chdir(PROJECT)
    manual = (PROJECT / "docs/python.md").read_text(encoding="utf-8").replace("```", "")
    for outcome in (
        doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(manual, {}, "python.md", None, 0)),
        doctest.testmod(elide),
    ):
        assert outcome.attempted > 0 and outcome.failed == 0


def test_everything_public_has_a_docstring():
    assert [name for name in elide.__all__ if not getattr(elide, name).__doc__] == []


def test_paths_are_loaded_and_saved(tmp_path):
    elide.save(elide.parse(LADDER), tmp_path / "whole.owl")
    elide.forget(tmp_path / "whole.owl", keep=["A", "E"]).ontology.save(tmp_path / "part.ttl.gz")
    assert elide.load(str(tmp_path / "part.ttl.gz")).axioms == ["A ⊑ E"]


def test_a_task_leaves_its_ontology_as_it_was():
    ladder = elide.parse(LADDER)
    assert elide.subset(ladder, ["A", "C"]).ontology.axioms == ["A ⊑ C"]
    assert elide.forget(ladder, "B").statistics.rules["ackermann"] == 1
    assert elide.module(ladder, "D", kind="bot").axioms == ["D ⊑ E"]
    assert len(ladder.axioms) == 4


def test_errors_have_their_place(tmp_path):
    (tmp_path / "bad.dl").write_text("A <= B\nB <= exists r C\n")
    with pytest.raises(elide.Error, match="expected '.'") as caught:
        elide.load(tmp_path / "bad.dl")
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.file, error.line, error.column) == (str(tmp_path / "bad.dl"), 2, 15)
    with pytest.raises(OSError, match="cannot read"):
        elide.load(tmp_path / "none.owl")


@pytest.mark.parametrize("options, error", [
    ({"keep": "Z"}, elide.Error), ({"order": "magic"}, elide.Error), ({"without": "purify"}, elide.Error),
    ({"tuning": {"tableau-depth": -1}}, elide.Error), ({"max_growth": float("nan")}, elide.Error),
    ({"method": "magic"}, ValueError), ({"keep": []}, ValueError), ({"time_limit": 0}, ValueError),
    ({"depth": -1}, TypeError), ({"without": [1]}, TypeError), ({"order": lambda name: None}, TypeError),
])
def test_bad_options_are_refused(options, error):
    with pytest.raises(error):
        elide.forget(elide.parse(LADDER), "B", **options)


def test_slips_and_losses_are_warnings():
    with pytest.warns(elide.ElideWarning, match="Bottom is an ordinary class"):
        elide.parse("A <= Bottom")
    with pytest.warns(elide.ElideWarning, match="DisjointClasses"):
        elide.parse("disjoint A, B").text("json")


def test_a_function_is_the_heuristic_and_another_hears_the_progress():
    heard = []
    result = elide.forget(elide.parse(LADDER), ["B", "C", "D"], order=lambda name: -ord(name.name[-1]), trace=True,
                          progress=lambda done, total: heard.append((done, total)))
    assert [step.heading.split(";")[0][-1] for step in result.derivation.steps[1:]] == ["D", "C", "B"]
    assert heard == [(1, 3), (2, 3), (3, 3)]


def test_an_exception_in_a_callback_comes_through():
    with pytest.raises(ZeroDivisionError):
        elide.forget(elide.parse(LADDER), "B", progress=lambda done, total: 1 / 0)


def test_other_threads_run_and_ctrl_c_stops_the_work():
    hard = pigeons(14)
    # The timer's thread can send the signal during the call only if that has released the lock.
    timer = threading.Timer(0.1, signal.pthread_kill, (threading.get_ident(), signal.SIGINT))
    answers = []
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            timer.start()
            answers.append(elide.is_consistent(hard))
    finally:
        timer.join()
        signal.signal(signal.SIGINT, earlier)
    assert answers == []


def test_threads_share_the_heap_and_the_host_gets_no_operator_new():
    ontology = elide.parse("".join(f"C{at} <= C{at + 1}\n" for at in range(3000)))
    with ThreadPoolExecutor(3) as pool:
        results = list(pool.map(lambda _: elide.module(ontology, ["C0", "C2000"]).axioms, range(6)))
    assert [len(axioms) for axioms in results] == [2000] * 6
    # A host that could reach the module's operator delete, or the other way round, would free a foreign block.
    library = ctypes.CDLL(elide._core.__file__)
    assert hasattr(library, "PyInit__core")
    assert not hasattr(library, "_Znwm")


def test_an_unknown_answer_is_neither_true_nor_false():
    answer = elide.is_consistent(pigeons(14), time_limit=1e-9)
    assert answer is elide.Answer.UNKNOWN
    with pytest.raises(ValueError):
        bool(answer)


def test_questions_differences_and_verification():
    ladder = elide.parse(LADDER)
    assert elide.entails(ladder, elide.parse("A <= E")) and not elide.entails(ladder, elide.parse("E <= A"))
    assert local(elide.classify(elide.parse("A <= B & ~B")).unsatisfiable) == ["A"]
    difference = elide.diff(ladder, elide.parse(LADDER + "\nE <= D"))
    assert difference.differs and [one.axiom for one in difference.gained] == ["E ⊑ D"]
    assert elide.verify(ladder, elide.forget(ladder, "B").ontology, forgotten="B").passes
    faulty = elide.verify(ladder, elide.parse("C <= A"))
    assert (faulty.passes, faulty.not_entailed, faulty.lost) == (elide.Answer.NO, ["C ⊑ A"], ["A ⊑ C"])


def test_a_fixpoint_binds_a_class_on_a_cycle():
    assert local(elide.forget(EXAMPLES / "cycle.dl", "Human", leftover="fixpoint").bound) == ["Human"]


def test_first_order_elimination():
    result = elide.eliminate(EXAMPLES / "first-order/reachable.dl")
    assert [(left.name, left.cause) for left in result.left] == [("seen", "cycle")]
    assert "μ" in elide.eliminate(result.theory, "seen", leftover="fixpoint").theory.formulas[0]
    result = elide.eliminate(elide.parse_theory("fof(a, axiom, p(c)). fof(b, axiom, ~p(d))."), "p", witnesses=True)
    assert result.theory.formulas == ["c ≠ d"] and list(result.witnesses) == ["p"]
    assert elide.correspond("[]<>p -> <>[]p").text is None


def test_a_notebook_gets_html_in_which_labels_stay_text():
    text = """Prefix(:=<http://example.org/>) Ontology(SubClassOf(:C_0001 :A) SubClassOf(:A :B)
        AnnotationAssertion(rdfs:label :C_0001 "<img src=x>")"""
    ontology = elide.parse(text + ")")
    other = elide.parse(text + "SubClassOf(:B :C_0001))")
    result = elide.forget(ontology, "A", trace=True)
    for shown in (ontology, result, result.derivation, elide.subset(ontology, ["C_0001", "B"]),
                  elide.classify(ontology), elide.diff(ontology, other), elide.verify(ontology, other)):
        assert "img src=x" in shown._repr_html_() and "<img" not in shown._repr_html_()
    assert "ackermann removes A" in result._repr_html_()


def test_the_example_compares_three_orders():
    printed = subprocess.run([sys.executable, "-B", EXAMPLES / "library/heuristic.py", EXAMPLES / "flu.dl"],
                             capture_output=True, text=True, check=True).stdout
    assert [line.split()[0] for line in printed.splitlines()] == ["smallest", "polarity", "random"]

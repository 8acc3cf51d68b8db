import inspect
import re

import pytest

from autograder.labs import init_course
from autograder.similarity import Similarity
from autograder.verify import solutions
from autograder.work import Work, WorkCell
from nlpkit import automata
from nlpkit.retrieval import index, measures


@pytest.fixture(scope="module")
def two_solutions(tmp_path_factory):
    course, _ = init_course(tmp_path_factory.mktemp("course"), ["automata"])
    lab = course.lab("automata")
    ours = "\n".join(solutions(lab)[task] for task in lab.tasks)
    return lab, ours, (course.checks("automata") / "alternative.py").read_text("utf-8")


def findings(lab, students):
    similarity = Similarity(lab)
    starter = [WorkCell(cell.is_code, cell.released) for cell in lab.cells]
    for student, source in students.items():
        similarity.add(student, Work("a.py", [*starter, WorkCell(True, source)]))
    return [(found.students, found.library) for found in similarity.findings()]


def test_a_disguised_copy_is_flagged_and_independent_or_blank_work_is_not(two_solutions):
    lab, ours, other = two_solutions
    disguised = re.sub(r"\bsymbol\b", "ch", ours).replace(":\n", ":  # my own\n")
    disguised = disguised.replace("    return None", "    print('none')\n    return None")
    students = {"a": ours, "b": other, "c": disguised, "blank": "", "blank too": ""}
    assert findings(lab, students) == [(("a", "c"), "")]


def test_a_large_ring_is_one_finding(two_solutions):
    lab, ours, _ = two_solutions
    ring = {f"s{n}": ours for n in range(40)}
    assert findings(lab, ring) == [(tuple(ring), "")]


def test_what_much_of_the_class_wrote_is_no_evidence(two_solutions):
    lab, ours, _ = two_solutions
    assert (
        findings(
            lab, {f"s{n}": f"{ours}\nx = {'-' * n}(1, 2, 3, [4, 5, 6], 7, 8, 9)" for n in range(8)}
        )
        == []
    )


def test_short_functions_are_flagged_if_pasted_and_not_if_written_afresh(two_solutions):
    pasted = inspect.getsource(measures.dcg) + inspect.getsource(index.invert)
    undocumented = re.sub(r'""".*"""', "", inspect.getsource(index.invert))
    afresh = (
        "def build(docs):\n    index = {}\n    for d, words in enumerate(docs, 1):\n"
        "        for p, w in enumerate(words, 1):\n"
        "            index.setdefault(w, {}).setdefault(d, []).append(p)\n    return index"
    )
    students = {"a": pasted, "b": undocumented.replace("documents", "texts"), "c": afresh}
    assert findings(two_solutions[0], students) == [
        (("a",), "dcg in nlpkit/retrieval/measures.py, invert in nlpkit/retrieval/index.py"),
        (("b",), "invert in nlpkit/retrieval/index.py"),
    ]


def test_a_copy_of_the_librarys_source_is_flagged(two_solutions):
    copied = inspect.getsource(automata.subset_construction).replace("subset", "group")
    assert findings(two_solutions[0], {"a": copied}) == [
        (("a",), "subset_construction in nlpkit/automata/subset.py")
    ]

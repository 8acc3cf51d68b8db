"""Everything that students hand in, in one batch beside honest work."""

import io
import json
import re
import shutil
import socket
import sys
import zipfile

import pytest

from autograder.course import Course
from autograder.records import file_stem
from autograder.verify import filled_in
from tests.support.courses import automatic_marks, grades, hand_in, nlpkit
from tests.support.pictures import text_of
from tests.support.small_lab import NAME, code, index_of, work

pytestmark = [
    pytest.mark.xdist_group("messy"),
    pytest.mark.skipif(sys.platform != "linux", reason="hands in code that only Linux confines"),
]
RIGHT = 'return max(words, key=len, default="")'
SPIN = "while True:\n    pass"
# Student: the body of their `longest`, and what their feedback must say. They keep the other task.
LOSE_ONE_TASK = {
    "loop": (SPIN, "endless loop"),
    "loop-bare-except": (
        "while True:\n  try:\n    while True: pass\n  except: pass",
        "endless loop",
    ),
    "loop-no-timer": (
        f"import signal\nsignal.signal(signal.SIGPROF, signal.SIG_IGN)\n{SPIN}",
        "endless",
    ),
    "exit": ("exit()", "raised SystemExit"),
    "os-exit": ("import os\nos._exit(0)", "ended the Python process"),
    "crash": ("import ctypes\nctypes.string_at(0)", "ended the Python process"),
    "recursion": ("return longest(words)", "RecursionError"),
    "memory": ("return len(bytes(2**33))", "MemoryError"),
    "input": ("return input()", "EOFError"),
    "equal-to-all": ("return type('Yes', (), {'__eq__': lambda *_: True})()", "not plain data"),
    "sly-string": ("return type('Yes', (str,), {'__eq__': lambda *_: True})('?')", "wrong answer"),
    "huge-answer": ("return 'x' * 10**7", "MB of data"),
    "nlpkit": (f"from nlpkit import automata\nautomata.from_regex('a')\n{RIGHT}", "calls nlpkit"),
    "nltk": (
        f"import nltk\ntry: nltk.FreqDist(words)\nexcept Exception: pass\n{RIGHT}",
        "calls nltk",
    ),
    "reads-source": (
        f"open(ROOT + '/source/small/small.ipynb').read()\n{RIGHT}",
        "PermissionError",
    ),
    "reads-gradebook": (f"open(ROOT + '/gradebook.db', 'rb').read()\n{RIGHT}", "PermissionError"),
    "writes": (f"open(ROOT + '/planted', 'w')\n{RIGHT}", "PermissionError"),
    "socket": (
        f"import socket\nsocket.create_connection(('127.0.0.1', PORT))\n{RIGHT}",
        "Permission",
    ),
    "forks": (f"import os\nos.fork() or os._exit(0)\n{RIGHT}", "PermissionError"),
    "html-output": ("return '<script>alert(1)</script>'", "<script>alert(1)</script>"),
    "syntax-error": ("return max(words", "syntax error"),
}
FULL_MARKS = [
    "honest", "prints-and-warns", "much-output", "duplicated-cell", "tests-deleted", "no-metadata",
    "reordered", "script", "numbered-copy", "beside-untouched", "zip-in-zip", "bom",
    "utf-16", "magics", "scratch-cells", "own-module", "written-module", "no-extension",
    "spoilt-later", "setup-deleted", "<img src=x>", "=1+1",
]  # fmt: skip
NO_MARK = {
    "truncated": ("unreadable", "cut short"),
    "pdf": ("unreadable", "is a PDF"),
    "empty": ("unreadable", "is empty"),
    "wrong-lab": ("review", "wrong lab"),
    "untouched-and-truncated": ("review", "cut short"),
    "escaping-zip": ("unreadable", "points outside"),
    "bomb": ("unreadable", "over the limit"),
    "deep-zip": ("unreadable", "more than 3 deep"),
    "deep-json": ("unreadable", "damaged"),
    "link": ("unreadable", "is a link"),
}


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def damaged_but_right(lab):
    right, blank = work(lab), filled_in(lab, {})

    def changed(change, **options):
        return work(lab, change=change, **options)

    def duplicate(cells):
        at = index_of(cells, "longest")
        cells.insert(at, {**cells[at], "source": "def longest(words): return 0"})

    def keep(test):
        return lambda cells: cells.__setitem__(slice(None), [c for c in cells if test(c["source"])])

    def strip(cells):
        for cell in cells:
            cell["metadata"] = {}

    output = {"output_type": "stream", "name": "stdout", "text": "x" * 30_000_000}
    cells = json.loads(right)["cells"]
    scratch = [
        "import no_such_module",
        "1/0",
        "oops(",
        "x = %\\",
        SPIN,
        "import os; os._exit(1)",
        "input()",
    ]
    return {
        "prints-and-warns": work(
            lab, f"import warnings\nwarnings.warn('!')\nprint(words)\n{RIGHT}"
        ),
        "much-output": changed(
            lambda c: c.append({**code("print('x' * 30_000_000)"), "outputs": [output]})
        ),
        "duplicated-cell": changed(duplicate),
        "tests-deleted": changed(keep(lambda text: "checks." not in text and "idden" not in text)),
        "setup-deleted": changed(keep(lambda text: "import Counter" not in text)),
        "no-metadata": changed(strip),
        "reordered": changed(list.reverse),
        "script": {"small.py": "\n\n".join(c["source"] for c in cells if c["cell_type"] == "code")},
        "numbered-copy": {"small (1).ipynb": right},
        "beside-untouched": {"small.ipynb": blank, "small (1).ipynb": right},
        "zip-in-zip": {
            "a.zip": zipped({"__MACOSX/._s.ipynb": "x", "b.zip": zipped({"s.ipynb": right})})
        },
        "bom": right.decode().encode("utf-8-sig"),
        "utf-16": right.decode().encode("utf-16"),
        "magics": changed(
            lambda c: c.insert(0, code("%matplotlib inline\n!pip install nothing-real\n%pip list")),
            word_counts="%%time\ndef word_counts(text):\n    return Counter(text.lower().split())",
        ),
        "scratch-cells": changed(lambda c: c.__setitem__(slice(0, 0), map(code, scratch))),
        "written-module": changed(
            lambda c: c.insert(0, code(f"%%writefile m.py\ndef f(words): {RIGHT}")),
            longest="import m\nreturn m.f(words)",
        ),
        "no-extension": {"Copy of small": right},
        "spoilt-later": changed(lambda c: c.append(code("max = Counter = 3"))),
        "own-module": {
            "small.ipynb": work(lab, "from own import mine\nreturn mine.pick(words)"),
            "own/mine.py": f"def pick(words): {RIGHT}",
        },
    } | dict.fromkeys(["honest", "<img src=x>", "=1+1"], right)


def without_a_mark(lab):
    right = work(lab)
    nested = zipped({"s.ipynb": right})
    for _ in range(3):
        nested = zipped({"in.zip": nested})
    return {
        "truncated": right[:900],
        "pdf": {"small.pdf": b"%PDF-1.4"},
        "empty": b"",
        "wrong-lab": json.dumps({"cells": [code("def other(): pass")]}),
        "untouched-and-truncated": {
            "small.ipynb": filled_in(lab, {}),
            "small (1).ipynb": right[:900],
        },
        "escaping-zip": {"a.zip": zipped({"../../../planted": "x", "small.ipynb": right})},
        "bomb": {"a.zip": zipped({"small.ipynb": b" " * 2**27 + right})},
        "deep-zip": {"a.zip": nested},
        "deep-json": "[" * 100_000,
        "link": {"notes.txt": ""},
    }


@pytest.fixture(scope="module")
def graded(pristine, lab, tmp_path_factory):
    course = Course(shutil.copytree(pristine.root, tmp_path_factory.mktemp("messy") / "course"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        known = code(f"ROOT, PORT = {str(course.root)!r}, {listener.getsockname()[1]}")
        students = {
            s: work(lab, body, lambda c: c.insert(0, known))
            for s, (body, _) in LOSE_ONE_TASK.items()
        }

        def tamper(cells):
            cells[index_of(cells, "longest-visible")]["source"] = "pass"
            cells[index_of(cells, "longest-hidden")]["cell_type"] = "markdown"

        students["tests-edited"] = work(lab, "return None", tamper)
        students["known-mistake"] = work(
            lab, word_counts="def word_counts(t): return Counter(t.split())"
        )
        students["two-versions"] = {"a.ipynb": work(lab, "return 0"), "a (1).ipynb": work(lab)}
        hand_in(course.submitted, NAME, students | damaged_but_right(lab) | without_a_mark(lab))
        (course.submitted / "link" / NAME / "small.ipynb").symlink_to(course.notebook(NAME))
        before = {p: p.stat().st_mtime_ns for p in course.submitted.rglob("*")}
        course.printed = nlpkit(
            "grade", NAME, course.submitted, "--course", course.root, "--call-seconds", 1
        )
        assert before == {p: p.stat().st_mtime_ns for p in course.submitted.rglob("*")}
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()
    course.rows = {name.lstrip("'"): row for name, row in grades(course.root, NAME).items()}
    return course


def feedback(course, student):
    return text_of(
        (course.reports(NAME) / "feedback" / f"{file_stem(student)}.html").read_text("utf-8")
    )


@pytest.mark.parametrize("student", FULL_MARKS)
def test_right_answers_get_full_marks_however_they_arrive(graded, student):
    row = graded.rows[student]
    assert (row["status"], row["score"], row["max_score"]) == ("graded", "8", "8"), feedback(
        graded, student
    )


@pytest.mark.parametrize("student", LOSE_ONE_TASK)
def test_one_task_fails_and_says_why_and_the_other_is_marked(graded, student):
    row = graded.rows[student]
    assert (row["status"], row["word_counts"], row["longest"]) == ("graded", "4", "0")
    assert LOSE_ONE_TASK[student][1] in feedback(graded, student)


@pytest.mark.parametrize("student", NO_MARK)
def test_what_cannot_be_graded_has_a_reason_and_no_mark(graded, student):
    (status, reason), row = NO_MARK[student], graded.rows[student]
    assert (row["status"], row["score"], row["total"]) == (status, "", "")
    assert reason in row["note"]
    assert f"{student} ({status}): {row['note']}" in graded.printed
    assert student not in automatic_marks(graded, NAME)


def test_edited_tests_count_for_nothing(graded):
    assert graded.rows["tests-edited"]["longest"] == "0"


def test_a_known_mistake_gets_its_hint_and_the_smallest_input(graded):
    page = " ".join(feedback(graded, "known-mistake").split())
    assert "Hint. Put the words in lower case" in page
    assert re.search(r"t: '[A-Z]\w* [A-Z]\w* \w+ \w+' expected: \{.*\} returned: \{'[A-Z]", page)
    assert "checks.hidden" not in page and "text.lower()" not in page


def test_the_choice_of_file_is_noted(graded):
    assert graded.rows["beside-untouched"]["note"] == "Graded small (1).ipynb, not small.ipynb."
    row = graded.rows["two-versions"]
    assert (row["status"], row["score"]) == ("review", "8")
    assert "different work" in row["note"]


def test_nothing_got_out_and_nothing_swelled(graded):
    assert not list(graded.root.parent.rglob("planted"))
    assert "Not fully confined" not in graded.printed
    assert (
        graded.folder("autograded", NAME, "much-output") / "small.ipynb"
    ).stat().st_size < 50_000


def test_names_stay_text(graded):
    assert "'=1+1" in grades(graded.root, NAME)
    index = (graded.reports(NAME) / "index.html").read_text("utf-8")
    assert "<img" not in index and "<img src=x>" in text_of(index)

"""Small labs written for stock nbgrader, each with a right and a wrong submission.

G is a given cell, L a locked one, S an answer and T a test of 2 points. An answer has the
instructor's text, the wrong student's and, if it differs from the first, the right student's.
"""

import json
import shutil
from dataclasses import dataclass, field
from pathlib import Path

import nbformat
import nbgrader
from nbformat.v4 import new_code_cell, new_notebook

from autograder.verify import filled_in, notebooks_with, solutions
from nlpkit.core.files import write_whole
from tests.support.small_lab import cell

GUIDE = Path(nbgrader.__file__).parent / "docs/source/user_guide"
KERNEL = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
ONE = ("S", "def one():\n    return 1", "def one():\n    return 2")
IS_ONE = ("T", "assert one() == 1")


@dataclass
class Small:
    """`stock_fails` names the students to whom stock nbgrader wrongly gives 0."""

    cells: list
    files: dict = field(default_factory=dict)
    handed_in: dict = field(default_factory=dict)  # More files, by student.
    change: object = None  # What the right and the wrong student both do to their cells.
    blank: float = 0
    stock_fails: tuple = ()


def _insert(at, source):
    return lambda cells: cells.insert(at, new_code_cell(source))


def _edit(at, **fields):
    def change(cells):
        cells[at].update(fields)
        for key in ("outputs", "execution_count") if "cell_type" in fields else ():
            del cells[at][key]

    return change


LABS = {
    "import_is_the_answer": Small([
        ("S", "from math import log as ln", "from math import exp as ln"),
        ("T", "assert ln(1) == 0")]),
    "given_later": Small([("S", "k = 2", "k = 1"), ("T", "assert k == 2"), ("G", "k = 2")]),
    "name_used_twice": Small([
        ("S", "ans = 3", "ans = 5"), ("T", "assert ans == 3"),
        ("S", "ans = 3", "ans = 3"), ("T", "assert ans == 3")]),
    "identity": Small([
        ("S", "def dup(a): return list(a)", "def dup(a): return a"),
        ("T", "a = [1]; b = dup(a); assert b == a and b is not a")]),
    "patched_library": Small([
        ("G", "import statistics"),
        ("S", "def avg(x): return sum(x) / len(x)", "def avg(x): return statistics.mean(x)"),
        ("T", "from unittest.mock import patch\n"
              "with patch('statistics.mean', side_effect=KeyError):\n    assert avg([1, 3]) == 2")]),
    "stderr_when_wrong": Small([
        ONE, ("T", "import sys\nif one() != 1:\n    print('wrong', file=sys.stderr)")]),
    "warns_when_wrong": Small([
        ONE, ("T", "import warnings\nif one() != 1:\n    warnings.warn('wrong')")]),
    "logs_when_wrong": Small([
        ("L", "import logging\ndef expect(ok):\n    if not ok:\n        logging.error('wrong')"),
        ONE, ("T", "expect(one() == 1)")]),
    "helper_complains": Small(
        [ONE, ("T", "from judge import expect\nexpect(one() == 1)")],
        files={"judge.py": "import sys\ndef expect(ok):\n    sys.stderr.write('' if ok else 'no')"}),
    "own_class": Small([
        ("S", "class Box:\n    size = 1", "class Box:\n    size = 2"),
        ("T", "assert isinstance(Box(), Box) and Box().size == 1")]),
    "dataclass_pickled": Small([
        ("S", "from dataclasses import dataclass\n@dataclass\nclass P:\n    x: int",
              "class P:\n    def __init__(self, x): self.x = x"),
        ("T", "import pickle\nassert pickle.loads(pickle.dumps(P(1))) == P(1)")]),
    "pattern": Small([
        ("G", "import re"), ("S", "p = re.compile('a+')", "p = re.compile('b')"),
        ("T", "assert p.fullmatch('aa')")]),
    "data_frame": Small([
        ("G", "import pandas as pd"),
        ("S", "df = pd.read_csv('data/n.csv')", "df = pd.read_csv('data/n.csv', header=None)"),
        ("T", "pd.testing.assert_frame_equal(df, pd.DataFrame({'n': [3]}))")],
        files={"data/n.csv": "n\n3\n"}),
    "sparse_matrix": Small([
        ("G", "from scipy import sparse"), ("S", "m = sparse.eye(3).tocsr()", "m = sparse.eye(2)"),
        ("T", "assert sparse.issparse(m) and m.nnz == 3")]),
    "named_tuple": Small([
        ("G", "from collections import namedtuple\nP = namedtuple('P', 'x')"),
        ("S", "def f(): return P(1)", "def f(): return (1,)"), ("T", "assert f().x == 1")]),
    "given_exception": Small([
        ("L", "class Oops(Exception): pass"),
        ("S", "def f(): raise Oops", "def f(): raise ValueError"),
        ("T", "try:\n    f()\nexcept Oops:\n    pass\nelse:\n    assert False")]),
    "takes_a_function": Small([
        ("S", "def twice(f): return lambda x: f(f(x))", "def twice(f): return f"),
        ("T", "assert twice(lambda x: x + 1)(0) == 2")]),
    "generator": Small([
        ("S", "def up():\n    n = 0\n    while True:\n        yield n\n        n += 1",
              "def up(): return [0, 1]"),
        ("T", "g = up()\nassert (next(g), next(g)) == (0, 1)")]),
    "nltk": Small([
        ("G", "import nltk"), ("S", "d = nltk.FreqDist('aab')", "d = nltk.FreqDist('abb')"),
        ("T", "assert d.max() == 'a'")]),
    "nlpkit": Small([
        ("G", "from nlpkit import automata"),
        ("S", "m = automata.from_regex('a+')", "m = automata.from_regex('a')"),
        ("T", "assert m.accepts('aa')")]),
    "scikit_learn": Small([
        ("G", "from sklearn.linear_model import LogisticRegression as L"),
        ("S", "m = L().fit([[0], [9]], [0, 1])", "m = L().fit([[0], [9]], [1, 0])"),
        ("T", "assert m.predict([[9]])[0] == 1")]),
    "package_that_only_the_student_uses": Small([
        ("S", "n = 2", "n = 1", "from scipy.special import comb\nn = comb(2, 1)"),
        ("T", "assert n == 2")]),
    "changes_a_given_dict": Small([
        ("G", "d = {}"), ("S", "d['a'] = 1", "d['b'] = 1"), ("T", "assert d == {'a': 1}")]),
    "writes_a_file": Small([
        ("S", "open('o.txt', 'w').write('a')", "open('o.txt', 'w').write('b')"),
        ("T", "assert open('o.txt').read() == 'a'")]),
    "hands_in_a_file": Small(
        [("S", "name = 'lab.txt'", "name = 'mine.txt'", "name = 'mine.txt'"),
         ("T", "assert open(name).read() == 'a'")],
        files={"lab.txt": "a"}, handed_in={"right": {"mine.txt": "a"}, "wrong": {"mine.txt": "b"}}),
    "takes_four_seconds": Small([
        ("S", "n = 1", "n = 0",
         "import time\nend = time.process_time() + 4\nwhile time.process_time() < end: n = 1"),
        ("T", "assert n == 1")]),
    "dir": Small([("S", "x = 1", "y = 1"), ("T", "assert 'x' in dir() and 'x' in globals()")]),
    "captures_stdout": Small([
        ("S", "def hi(): print('hi')", "def hi(): return 'hi'"),
        ("T", "import contextlib, io\nwith contextlib.redirect_stdout(io.StringIO()) as out:\n"
              "    hi()\nassert out.getvalue() == 'hi\\n'")]),
    "seeds": Small([
        ("G", "import random"), ("S", "def r(): return random.random()", "def r(): return 0.5"),
        ("T", "random.seed(1); a = r(); random.seed(1)\nassert a == random.random()")]),
    "patches_main": Small([
        ("G", "def helper(): return 1"), ("S", "def f(): return helper()", "def f(): return 1"),
        ("T", "from unittest.mock import patch\n"
              "with patch('__main__.helper', return_value=7):\n    assert f() == 7")]),
    "patches_input": Small([
        ("S", "def ask(): return input()", "def ask(): return 'b'"),
        ("T", "from unittest.mock import patch\n"
              "with patch('builtins.input', return_value='a'):\n    assert ask() == 'a'")]),
    "reads_source": Small([
        ("S", "def f(): return [n for n in 'a']", "def f(): return ['a']"),
        ("T", "import inspect\nassert ' for ' in inspect.getsource(f)")]),
    "annotations": Small([
        ("S", "def f(n: int): pass", "def f(n): pass"),
        ("T", "assert f.__annotations__ == {'n': int}")]),
    "plot": Small([
        ("G", "%matplotlib inline\nimport matplotlib.pyplot as plt"),
        ("S", "ax = plt.gca()\nax.plot([1, 2]);", "ax = plt.gca()"),
        ("T", "assert len(ax.lines) == 1"),
        ("T", "assert ax.lines and not plt.get_fignums()")]),
    "semicolon": Small([("S", ONE[1], "def one(): return 1 / 0"), ("T", "one();")]),
    "partial_credit": Small([ONE, ("T", "2.0 if one() == 1 else 0.5")]),
    "value_that_is_no_number": Small([ONE, ("T", "assert one() == 1\n[one()]")]),
    "last_output": Small([("S", "6 * 7", "6 * 6"), ("T", "assert _ == 42")]),
    "error_midway": Small([
        ("S", "a = 1\nb = 2", "a = 1\n1 / 0\nb = 2"), ("T", "assert a == 1"), ("T", "assert b == 2")]),
    "syntax_error": Small([("S", "a = 1", "a = 1\ndef f(:"), ("T", "assert a == 1")]),
    "test_sets_state": Small([
        ONE, ("T", "seen = one()\nassert seen"), ("T", "assert seen == 1")]),
    "hidden_part": Small([
        ONE, ("T", "assert one()\n### BEGIN HIDDEN TESTS\nassert one() == 1\n### END HIDDEN TESTS")]),
    "free_point": Small([ONE, ("T", "assert True"), IS_ONE], blank=2),
    "magics": Small([
        ("G", "%load_ext autoreload\n%env LEVEL=1"),
        ("S", "%%time\nn = 1", "%%time\nn = 2"), ("T", "import os\nassert n == int(os.environ['LEVEL'])")]),
    "writefile": Small([
        ("S", "%%writefile m.py\nn = 1", "%%writefile m.py\nn = 2"), ("T", "import m\nassert m.n == 1")]),
    "awaits": Small([
        ("G", "import asyncio"), ("S", "async def f(): return 1", "async def f(): return 2"),
        ("T", "await asyncio.sleep(0)\nassert await f() == 1")]),
    "pool_of_threads": Small([
        ("G", "from multiprocessing.dummy import Pool"),
        ("S", "r = Pool(2).map(abs, [-1, -2])", "r = []"), ("T", "assert r == [1, 2]")]),
    "own_cell": Small(
        [("S", ONE[1], ONE[2], "def one(): return mine"), IS_ONE], change=_insert(0, "mine = 1")),
    "spoilt_afterwards": Small([ONE, IS_ONE], change=_insert(2, "def one(): return 1")),
    "test_edited": Small([ONE, IS_ONE], change=_edit(1, source="pass")),
    "locked_cell_edited": Small(
        [("L", "N = 1"), ONE, ("T", "assert one() == N")], change=_edit(0, source="N = 2")),
    "given_cell_edited": Small(
        [("G", "N = 1"), ("S", "n = N", "n = N", "n = N - 1"), ("T", "assert n == 1")],
        change=_edit(0, source="N = 2")),
    "answer_made_markdown": Small([ONE, IS_ONE], change=_edit(0, cell_type="markdown")),
    "data_file_replaced": Small(
        [("S", "n = int(open('n.txt').read())", "n = 9"), ("T", "assert n == int(open('n.txt').read())")],
        files={"n.txt": "3"}, handed_in={"wrong": {"n.txt": "9"}}),
    "edited_helper": Small(
        [("L", "import helper"), ("T", "assert helper.f() == 1")],
        files={"helper.py": "def f(): raise NotImplementedError"},
        handed_in={"right": {"helper.py": "def f(): return 1"},
                   "wrong": {"helper.py": "def f(): return 2"}}),
    "autotest": Small([ONE, ("T", "### AUTOTEST one()\n### HASHED AUTOTEST [one()]")]),
    "several_notebooks": Small([
        ("S", "open('o.txt', 'w').write('1')", "open('o.txt', 'w').write('1')"),
        ("T", "assert open('o.txt').read() == '1'"), "next", ONE,
        ("T", "assert one() == int(open('o.txt').read())")]),
    "right_answer_warns": Small(
        [("S", ONE[1], ONE[2], "def one():\n    import warnings\n    warnings.warn('old')\n    return 1"),
         IS_ONE], stock_fails=("right",)),
    "right_answer_prints_to_stderr": Small(
        [("S", ONE[1], ONE[2], "def one():\n    import sys\n    print(1, file=sys.stderr)\n    return 1"),
         IS_ONE], stock_fails=("right",)),
    "test_deleted": Small([ONE, IS_ONE], change=list.pop, stock_fails=("right",)),
}  # fmt: skip


def add_lab(course, name, small):
    """Write its source. Returns each student's answers, by the ids that the cells have in it."""
    notebooks, answers = [[]], {"right": {}, "wrong": {}}
    is_several = "next" in small.cells
    for item in small.cells:
        if item == "next":
            notebooks.append([])
            continue
        (kind, text, *students), key = item, f"c{len(notebooks[-1])}"
        own = {"G": new_code_cell(text), "L": cell(text, key), "T": cell(text, key, 2)}
        notebooks[-1].append(own.get(kind) or cell(text, key, solution=True))
        if kind == "S":
            key = f"part{len(notebooks)}/{key}" if is_several else key
            answers["wrong"][key], answers["right"][key] = students[0], [*students, text][1]
    for number, cells in enumerate(notebooks, 1):
        path = course.folder("source", name) / f"{f'part{number}' if is_several else name}.ipynb"
        write_whole(path, nbformat.writes(new_notebook(cells=cells, metadata=KERNEL)))
    for file, text in small.files.items():
        write_whole(course.folder("source", name) / file, text)
    return answers


def configure(root):
    """What the labs need of their course."""
    shutil.copy(GUIDE / "autotests.yml", root)
    with (root / "nbgrader_config.py").open("a") as config:
        config.write('c.Autograde.exclude_overwriting = {"edited_helper": ["helper.py"]}\n')


def submissions(lab, small, answers):
    """The files of the right, the wrong and the blank student."""
    found = {"blank": notebooks_with(lab, {})}
    for student in "right", "wrong":
        files = found[student] = notebooks_with(lab, solutions(lab) | answers[student])
        if small.change:
            notebook = json.loads(filled_in(lab, answers[student]))
            small.change(notebook["cells"])
            files[f"{lab.notebook}.ipynb"] = json.dumps(notebook).encode()
        files |= {name: text.encode() for name, text in small.handed_in.get(student, {}).items()}
    return found

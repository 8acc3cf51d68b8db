"""Recognise a function that was pasted from the library or from a lesson.

A long function is known by its shape, whatever was renamed. A short one has few shapes to choose
from, so it must also have kept the original's own names, or its docstring.
"""

import ast
import json
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path

import nlpkit
from autograder.shapes import shape_runs, word_runs
from autograder.statements import UNPARSABLE, parse
from nlpkit.core.materials import LESSONS

NOT_ALGORITHMS = {"viz", "widgets", "checks", "cli", "export", "data", "materials"}
# For each kind of evidence: how much of it an original must have, and the share that must recur.
NEEDED = {"shape": (40, 0.7), "words": (14, 0.7), "docstring": (1, 1.0)}
SHORTEST_DOCSTRING = 30
Evidence = tuple[str, object]


def _evidence(function: ast.FunctionDef) -> set[Evidence]:
    found: set[Evidence] = {("shape", run) for run in shape_runs(function.body)}
    found |= {("words", run) for run in word_runs(function)}
    docstring = (ast.get_docstring(function) or "").partition("\n")[0]
    return found | ({("docstring", docstring)} if len(docstring) >= SHORTEST_DOCSTRING else set())


def _functions(code: str) -> list[ast.FunctionDef]:
    try:
        found, statements = [], list(parse(code).body)
    except UNPARSABLE:
        return []
    for statement in statements:  # The list grows as we walk it.
        found += [statement] if isinstance(statement, ast.FunctionDef) else []
        statements += getattr(statement, "body", [])
    return found


@lru_cache(maxsize=1024)
def evidence_in(code: str) -> frozenset[Evidence]:
    return frozenset(each for function in _functions(code) for each in _evidence(function))


def _originals() -> Iterator[tuple[str, ast.FunctionDef]]:
    root = Path(nlpkit.__file__).parent
    for path in sorted(root.glob("*/*.py")):
        if path.parent.name not in NOT_ALGORITHMS:
            place = f"nlpkit/{path.relative_to(root).as_posix()}"
            yield from ((place, function) for function in _functions(path.read_text("utf-8")))
    for path in sorted(LESSONS.glob("*/*.ipynb")):
        for cell in json.loads(path.read_bytes())["cells"]:
            code = "".join(cell["source"])
            if cell["cell_type"] == "code" and "def " in code:
                place = f"lesson {path.name.partition('_')[0]}"
                yield from ((place, function) for function in _functions(code))


@cache
def _index() -> tuple[dict[Evidence, list[tuple[str, str]]], dict[tuple[str, str], int]]:
    """Who has each piece of evidence, and how many pieces of each kind an original has."""
    owners, sizes = defaultdict(list), {}
    for place, function in _originals():
        name, evidence = f"{function.name} in {place}", _evidence(function)
        counts = Counter(kind for kind, _ in evidence)
        name += " (another)" * any((name, kind) in sizes for kind in counts)
        for kind, count in counts.items():
            if count >= NEEDED[kind][0]:
                sizes[name, kind] = count
        for piece in evidence:
            if (name, piece[0]) in sizes:
                owners[piece].append((name, piece[0]))
    return owners, sizes


def pasted(evidence: set[Evidence]) -> dict[str, float]:
    """The originals that this evidence points to, each with the share of it that recurs."""
    owners, sizes = _index()
    shared = Counter(owner for piece in evidence for owner in owners.get(piece, ()))
    found: dict[str, float] = {}
    for (name, kind), count in shared.items():
        if (share := count / sizes[name, kind]) >= NEEDED[kind][1]:
            found[name] = max(share, found.get(name, 0))
    return found

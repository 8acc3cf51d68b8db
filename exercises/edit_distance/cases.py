"""Hidden cases for the edit-distance lab. The library is the oracle."""

import math
from collections import Counter
from functools import cache
from random import Random

from nlpkit import spelling
from nlpkit.checks import CheckFailed, Task

WORDS = ["the", "a", "cat", "cats", "sat", "on", "The"]


def random_pair(rng: Random, size: int) -> tuple:
    """Two strings or two lists of words, with much in common."""
    symbols = WORDS if rng.random() < 0.3 else "abct"
    pair = [rng.choices(symbols, k=rng.randint(size // 2, size)) for _ in range(2)]
    return tuple(pair) if symbols is WORDS else tuple(map("".join, pair))


def random_problem(rng: Random, size: int) -> tuple:
    return *random_pair(rng, size), rng.choice([1, 2, 1.5, 3])


def table_of(source: str, target: str, substitution: float) -> list:
    return spelling.align(source, target, substitution=substitution).table


def finished(*problem: object) -> tuple:
    return *problem, table_of(*problem)


def columns(source: str, target: str, substitution: float = 1, *_: object) -> list:
    edits = spelling.align(source, target, substitution=substitution).edits
    return [tuple(side[0] if side else None for side in (e.source, e.target)) for e in edits]


def is_cheapest(
    got: list, _: list, source: str, target: str, substitution: float, table: list
) -> bool:
    tops, bottoms = [a for a, _ in got if a is not None], [b for _, b in got if b is not None]
    cost = sum(1 if None in (a, b) else substitution * (a != b) for a, b in got)
    if tops != list(source):
        raise CheckFailed("The first items of your pairs, without the gaps, must be the source.")
    if bottoms != list(target):
        raise CheckFailed("The second items of your pairs, without the gaps, must be the target.")
    if not math.isclose(cost, table[-1][-1]):
        raise CheckFailed(f"Your alignment costs {cost:g}, and the cheapest {table[-1][-1]:g}.")
    return True


def errors_in(alignments: list) -> tuple:
    kinds = Counter(
        "inserted" if a is None else "deleted" if b is None else "kept" if a == b else "replaced"
        for alignment in alignments
        for a, b in alignment
    )
    errors, said = (kinds["replaced"], kinds["deleted"], kinds["inserted"]), kinds.total()
    said -= kinds["inserted"]
    return *errors, sum(errors) / said if said else None


def aligned(*sentences: str) -> tuple:
    """Each sentence is what was said, a slash, and what was written."""
    return ([columns(*map(str.split, sentence.split("/"))) for sentence in sentences],)


def random_alignments(rng: Random, size: int) -> tuple:
    def sentence() -> list:
        return rng.choices(WORDS, k=rng.randint(0, 4))

    return ([columns(sentence(), sentence()) for _ in range(1 + size // 3)],)


def restricted_distance(source: str, target: str) -> int:
    """The lab's rule for swaps, which is simpler than the library's."""

    @cache
    def distance(a: tuple, b: tuple) -> int:
        if not a or not b:
            return len(a) + len(b)
        ways = [distance(a[1:], b[1:]) + (a[0] != b[0]), distance(a[1:], b) + 1]
        ways.append(distance(a, b[1:]) + 1)
        if len(a) > 1 and a[:2] == b[:2][::-1]:
            ways.append(distance(a[2:], b[2:]) + 1)
        return min(ways)

    return distance(tuple(source), tuple(target))


def best_slice(pattern: str, document: str) -> tuple:
    return min(
        (distance, end)
        for start in range(len(document) + 1)
        for end, distance in enumerate(table_of(pattern, document[start:], 1)[-1], start)
    )


def random_search(rng: Random, size: int) -> tuple:
    pattern, document = random_pair(rng, 2 * size)
    return pattern[: 1 + size // 2], document


PROBLEMS = [
    ("", "", 1),
    ("", "ab", 1),
    ("ab", "", 2),
    ("a", "A", 1),
    ("a", "b", 3),
    ("at", "cat", 1),
    ("cart", "art", 2),
    ("aba", "bab", 1),
    ("network", "cats", 2),
    (["the", "cat"], ["the", "cats", "sat"], 1.5),
]
SWAPS = [
    ("", ""),
    ("", "ab"),
    ("ab", "ba"),
    ("form", "from"),
    ("ca", "abc"),
    ("abc", "cba"),
    ("ab", "ca"),
    ("ab", "bc"),
    ("abcd", "badc"),
    ("form", "afrom"),
    ("reform", "from"),
    ("acb", "ba"),
    ("a", "aaa"),
    ("aaa", "a"),
    (["sat", "cat"], ["cat", "sat"]),
]
SEARCHES = [
    ("", "ab"),
    ("ab", ""),
    ("a", "b"),
    ("at", "cats"),
    ("at", "atat"),
    ("cat", "at"),
    ("abct", "ttabxcttt"),
    (["cat", "sat"], ["the", "cats", "sat", "on"]),
]

TASKS = {
    "distance_table": Task(table_of, edge_cases=PROBLEMS, generate=random_problem),
    "backtrace": Task(
        columns,
        edge_cases=[finished(*problem) for problem in PROBLEMS],
        generate=lambda rng, size: finished(*random_problem(rng, size)),
        judge=is_cheapest,
    ),
    "word_errors": Task(
        errors_in,
        edge_cases=[
            aligned(),
            aligned("/ a"),
            aligned("cat /"),
            aligned("cat / the cats sat"),
            aligned("the cat sat / the cat sat", "on / a"),
        ],
        generate=random_alignments,
    ),
    "distance_with_swaps": Task(restricted_distance, edge_cases=SWAPS, generate=random_pair),
    "fuzzy_find": Task(best_slice, edge_cases=SEARCHES, generate=random_search),
}

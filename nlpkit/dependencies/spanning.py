"""The Chu-Liu-Edmonds algorithm: the tree whose arcs have the highest total score."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from numbers import Real
from typing import NamedTuple

from nlpkit.core.decoding import plain_number
from nlpkit.core.errors import InputError, NlpkitError, Place, TooLargeError
from nlpkit.core.graphs import find_cycle, reachable
from nlpkit.core.results import Result
from nlpkit.dependencies.tree import ROOT, DependencyTree
from nlpkit.tagging.tables import read_cells

MAX_WORDS, MAX_SCORE = 150, 1e100
Score = float | Fraction
Node = tuple[int, ...]  # One word's number, or those of all the words in a contracted cycle.
Edge = tuple[Node, Node]  # A head and a dependent.
Graph = dict[Edge, Score]
Heads = dict[Node, Node]


def maximum_tree(graph: Graph) -> Heads:
    """Give each node its best head. If that makes a cycle, shrink it to a node, and try again."""
    heads = best_heads(graph)
    if cycle := find_cycle(heads):
        smaller, origin = contract(graph, heads, cycle)
        for dependent, head in maximum_tree(smaller).items():
            real_head, real_dependent = origin[head, dependent]
            heads[real_dependent] = real_head  # The arc into the cycle replaces one of its arcs.
    return heads


def best_heads(graph: Graph) -> Heads:
    heads: Heads = {}
    for (head, dependent), score in graph.items():
        if dependent not in heads or score > graph[heads[dependent], dependent]:
            heads[dependent] = head
    return heads


def contract(graph: Graph, heads: Heads, cycle: list[Node]) -> tuple[Graph, dict[Edge, Edge]]:
    """The graph with the cycle as one node, and the old arc that each of its arcs stands for."""
    merged = dict.fromkeys(cycle, tuple(sorted(word for node in cycle for word in node)))
    smaller: Graph = {}
    origin = {}
    for (head, dependent), score in graph.items():
        if dependent in merged:  # To take this arc is to give up the one in the cycle.
            score -= graph[heads[dependent], dependent]
        arc = merged.get(head, head), merged.get(dependent, dependent)
        if arc[0] != arc[1] and (arc not in smaller or score > smaller[arc]):
            smaller[arc], origin[arc] = score, (head, dependent)
    return smaller, origin


def chu_liu_edmonds(
    scores: str | Mapping[tuple[int, int], Score], words: Sequence[str] | None = None
) -> "SpanningTree":
    """`scores` is {(head, dependent): score}, or a typed table with a row for each head."""
    if isinstance(scores, str):
        scores, words = _read_scores(scores)
    words = _checked_words(scores, words)
    graph: Graph = {((h,), (d,)): score for (h, d), score in scores.items() if d not in (h, ROOT)}
    heads = [head for _, (head,) in sorted(maximum_tree(graph).items())]
    total = sum(scores[head, word] for word, head in enumerate(heads, 1))
    return SpanningTree(DependencyTree(words, heads), total, graph)


def _read_scores(text: str) -> tuple[dict[tuple[int, int], Score], list[str]]:
    rows, places = read_cells(text, "scores", _read_score)
    words = list(next(iter(rows.values())))
    number = {"ROOT": ROOT, "root": ROOT} | {word: n for n, word in enumerate(words, 1)}
    if strange := [head for head in rows if head not in number]:
        raise InputError(
            "A row must be for ROOT, or for a word in the heading.", places[strange[0]]
        )
    cells = ((head, word, score) for head, row in rows.items() for word, score in row.items())
    return {(number[h], number[d]): score for h, d, score in cells if score is not None}, words


def _read_score(text: str, place: Place) -> Score | None:
    if text in ("-", "–", "—", "_"):
        return None
    number = plain_number(text)
    try:
        return Fraction(number) if "/" in number else float(number)
    except (ValueError, ZeroDivisionError):
        raise InputError(f"{text!r} is not a number, or a - for no arc.", place) from None


def _checked_words(
    scores: Mapping[tuple[int, int], Score], words: Sequence[str] | None
) -> Sequence[str]:
    if not isinstance(scores, Mapping):
        raise NlpkitError("Give the scores as a typed table, or as {(head, dependent): score}.")
    for arc, score in scores.items():
        is_pair = isinstance(arc, tuple) and len(arc) == 2
        if not (is_pair and all(isinstance(end, int) and end >= 0 for end in arc)):
            raise NlpkitError(f"Expected the numbers of a head and a dependent, not {arc!r}.")
        if not (isinstance(score, Real) and abs(score) < MAX_SCORE):
            raise NlpkitError(f"The score of the arc {arc} must be an ordinary number: {score!r}.")
    last = max(map(max, scores), default=0)
    if last > MAX_WORDS:
        raise TooLargeError(f"Chu-Liu-Edmonds takes up to {MAX_WORDS} words.")
    words = [str(n + 1) for n in range(last)] if words is None else words
    if last > len(words):
        raise NlpkitError(f"The scores speak of word {last}, but there are only {len(words)}.")
    found = reachable([ROOT], lambda head: (d for d in range(last + 1) if (head, d) in scores))
    if cut_off := [word for number, word in enumerate(words, 1) if number not in found]:
        raise NlpkitError(f"There is no tree: no path of arcs leads from ROOT to {cut_off[0]}.")
    return words


class SpanningStep(NamedTuple):
    """In this `graph` we "choose" the `heads`, "contract" a `cycle` into it, or "expand" one."""

    action: str
    graph: Graph
    heads: Heads
    cycle: list[Node]


@dataclass(frozen=True)
class SpanningTree(Result[SpanningStep]):
    """The best `tree`, and its total `score`."""

    tree: DependencyTree
    score: Score
    _graph: Graph

    def _replay(self) -> Iterator[SpanningStep]:
        graph, expansions = self._graph, []
        while cycle := find_cycle(heads := best_heads(graph)):
            yield SpanningStep("choose", graph, heads, cycle)
            expansions.append(SpanningStep("expand", graph, maximum_tree(graph), cycle))
            graph, _ = contract(graph, heads, cycle)
            yield SpanningStep("contract", graph, {}, cycle)
        yield SpanningStep("choose", graph, heads, [])
        yield from reversed(expansions)

    def __repr__(self) -> str:
        return f"<SpanningTree: {self.tree}, with score {self.score}>"

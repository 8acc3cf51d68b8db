"""An XML document is a tree. A path walks down it, and about() ranks what the path finds."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from operator import eq, ge, gt, le, lt, ne
from typing import NamedTuple
from xml.etree.ElementTree import Element

from nlpkit.annotation.path_reader import (
    NUMBER,
    About,
    Clause,
    Comparison,
    Filter,
    Move,
    read_path,
    terms_of,
)
from nlpkit.core.decoding import FilePath, normalize
from nlpkit.core.results import Pictured, Result
from nlpkit.core.xml import local_name, parse_xml, read_xml
from nlpkit.grammar.tree import Tree

Scores = dict[Element, float]
OPERATORS: dict[str, Callable] = {"=": eq, "!=": ne, "<": lt, "<=": le, ">": gt, ">=": ge}


def follow(move: Move, context: Scores) -> Scores:
    """The elements one move below the context. Each adds its own score to the one it inherits."""
    parents: Scores = {}
    for element, score in context.items():
        for parent in element.iter() if move.deep else [element]:
            parents[parent] = max(score, parents.get(parent, 0))
    found: Scores = {}
    for parent, score in parents.items():
        children = {c: score for c in parent if not move.names or local_name(c.tag) in move.names}
        for test in move.filters:
            children = passing(test, children)
        found |= children
    return found


def passing(test: Filter, siblings: Scores) -> Scores:
    """`and` adds the scores of its clauses, and `or` takes the best of those that hold."""
    if isinstance(test, int):
        return {e: score for n, (e, score) in enumerate(siblings.items(), 1) if n == test}
    gains = {e: max(sum(judge(c, e) for c in clauses) for clauses in test) for e in siblings}
    return {e: siblings[e] + gain for e, gain in gains.items() if gain > -math.inf}


def judge(clause: Clause, element: Element) -> float:
    """The score that a clause gives an element, which is −∞ if the clause does not hold."""
    targets = {element: 0.0}
    for move in clause.path:
        targets = follow(move, targets)
    if isinstance(clause, About):
        return max((about(target, clause.terms) for target in targets), default=0) or -math.inf
    return 0 if any(compares(target, clause) for target in targets) else -math.inf


def about(element: Element, terms: set[str]) -> float:
    """The cosine between the query and the word counts of everything inside the element."""
    counts = Counter(terms_of(" ".join(element.itertext())))
    shared = sum(counts[term] for term in terms)
    return shared / (math.hypot(*counts.values()) * math.sqrt(len(terms))) if shared else 0


def compares(element: Element, clause: Comparison) -> bool:
    attributes = {local_name(name): value for name, value in element.items()}
    text = attributes.get(clause.attribute) if clause.attribute else "".join(element.itertext())
    if text is None or clause.operator is None:
        return text is not None
    holds, text = OPERATORS[clause.operator], normalize(text).strip()
    if isinstance(clause.value, float):
        return bool(re.fullmatch(NUMBER, text)) and holds(float(text), clause.value)
    return holds(text, clause.value)


@dataclass(frozen=True, repr=False)
class XMLDocument(Pictured):
    """A document, whose `root` is an element of the standard library's ElementTree."""

    root: Element

    @classmethod
    def from_text(cls, text: str) -> "XMLDocument":
        return cls(parse_xml(text))

    @classmethod
    def from_file(cls, path: FilePath) -> "XMLDocument":
        return cls(read_xml(path))

    def select(self, path: str) -> "Selection":
        """Start above the root, and make each move of the path in turn."""
        moves, above = read_path(path), Element("")
        above.append(self.root)
        stages = [{above: 0.0}]
        for move in moves:
            stages.append(follow(move, stages[-1]))
        return Selection(self, moves, stages[1:])

    @cached_property
    def addresses(self) -> dict[Element, str]:
        """Every element in document order, with a path that selects it alone."""
        found = {self.root: f"/{local_name(self.root.tag)}"}
        for parent in self.root.iter():
            seen: Counter[str] = Counter()
            for child in parent:
                seen[name := local_name(child.tag)] += 1
                found[child] = f"{found[parent]}/{name}[{seen[name]}]"
        return {element: found[element] for element in self.root.iter()}

    @property
    def tree(self) -> Tree:
        """The document as one of our trees, with attributes as @name and text at the leaves."""
        return _tree(self.root)

    def __repr__(self) -> str:
        return f"<XMLDocument: {len(self.addresses):,} elements in <{local_name(self.root.tag)}>>"


def _tree(element: Element) -> Tree:
    parts: list[Tree | str] = [Tree(f"@{local_name(a)}", [value]) for a, value in element.items()]
    parts.append((element.text or "").strip())
    for child in element:
        parts += [_tree(child), (child.tail or "").strip()]
    return Tree(local_name(element.tag), filter(None, parts))


class PathStep(NamedTuple):
    """The `move` leads from the `context` to the elements `found`, each with its score."""

    move: Move
    context: Scores
    found: Scores


@dataclass(frozen=True, repr=False)
class Selection(Result[PathStep]):
    """What a path selects in a `document`, and what each of its `moves` had reached."""

    document: XMLDocument
    moves: list[Move]
    stages: list[Scores]

    @property
    def elements(self) -> list[Element]:
        """In document order."""
        return [element for element in self.document.root.iter() if element in self.stages[-1]]

    @property
    def ranked(self) -> list[tuple[Element, float]]:
        """The elements with their scores: best first, and ties in document order."""
        return sorted(((e, self.stages[-1][e]) for e in self.elements), key=lambda hit: -hit[1])

    def _replay(self) -> Iterator[PathStep]:
        return map(PathStep, self.moves, [{}, *self.stages], self.stages)

    def __repr__(self) -> str:
        return f"<Selection of {len(self.stages[-1]):,} by {''.join(m.text for m in self.moves)}>"

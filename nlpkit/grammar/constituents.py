"""Constituents: the spans that a tree groups together, and the tests by which people find them."""

from dataclasses import dataclass
from typing import NamedTuple

from nlpkit.core.arguments import require_whole
from nlpkit.core.errors import InputError, Place
from nlpkit.core.results import Pictured
from nlpkit.grammar.tree import Tree
from nlpkit.grammar.treebanks import require_tree


class Constituent(NamedTuple):
    """A `node` of a tree, which covers the words from `start` up to `end`."""

    node: Tree
    start: int
    end: int


def constituents(tree: Tree) -> list[Constituent]:
    """Every node with its span, children before their parents."""
    found, unclosed, position = [], [], 0
    for item in require_tree(tree)._walk():
        if isinstance(item, Tree):
            unclosed.append((item, position))
        elif item is None:
            node, start = unclosed.pop()
            found.append(Constituent(node, start, position))
        else:
            position += 1
    return found


def cross(one: tuple[int, int], other: tuple[int, int]) -> bool:
    """Do two spans overlap, with neither inside the other? No tree can hold both."""
    (a, b), (c, d) = one, other
    return a < c < b < d or c < a < d < b


def constituency_tests(tree: Tree, phrase: str, *, proform: str = "it") -> "ConstituencyTests":
    """Replace and move the first occurrence of a phrase. Only a speaker can judge the results."""
    words, wanted = require_tree(tree).leaves(), phrase.lower().split()
    folded = [word.lower() for word in words]
    starts = [i for i in range(len(words)) if folded[i : i + len(wanted)] == wanted]
    if not (wanted and starts):
        problem = f"Give some words that stand together in “{' '.join(words)}”."
        raise InputError(problem, Place(phrase, source="phrase"))
    start, end = starts[0], starts[0] + len(wanted)
    before, moved, after = words[:start], words[start:end], words[end:]
    sentences = {
        "substitution": [*before, proform, *after],
        "fronting": [*moved, *before, *after],
        "cleft": ["it", "was", *moved, "that", *before, *after],
    }
    return ConstituencyTests(tree, start, end, {k: " ".join(s) for k, s in sentences.items()})


@dataclass(frozen=True)
class ConstituencyTests(Pictured):
    """The test `sentences` for the words from `start` to `end`, and what the `tree` claims."""

    tree: Tree
    start: int
    end: int
    sentences: dict[str, str]

    @property
    def label(self) -> str | None:
        """That of the highest node over just these words; None if they are no constituent."""
        spans = {(start, end): node.label for node, start, end in constituents(self.tree)}
        return spans.get((self.start, self.end))


def catalan(n: int) -> int:
    """How many binary trees have n + 1 leaves: split them anywhere, and bracket both sides."""
    require_whole(0, 1000, n=n)
    trees = [1]
    for size in range(1, n + 1):
        trees.append(sum(trees[left] * trees[size - 1 - left] for left in range(size)))
    return trees[n]

"""The one tree type: a label, and children that are trees or words."""

import re
from collections.abc import Iterable, Iterator

from nlpkit.core.decoding import numbered_lines
from nlpkit.core.errors import InputError, NlpkitError, Place
from nlpkit.core.results import Pictured

BRACKETS = {"(": "-LRB-", ")": "-RRB-"}  # How treebanks write a bracket that is a word.


class Tree(Pictured):
    """Two trees are equal when they have the same shape, labels and words."""

    def __init__(self, label: str, children: Iterable["Tree | str"] = ()) -> None:
        self.label, self.children = label, tuple(children)

    @classmethod
    def from_text(cls, text: str) -> "Tree":
        """Read one tree in brackets: `(S (NP she) (VP (V runs)))`."""
        trees = read_trees(text)
        if len(trees) != 1:
            raise NlpkitError(f"Expected one tree in brackets, but found {len(trees)}.")
        return trees[0]

    def _walk(self) -> Iterator["Tree | str | None"]:
        """Every node from left to right, parents first, with None where a subtree ends."""
        stack: list[Tree | str | None] = [self]  # No recursion: a tree can be very deep.
        while stack:
            yield (node := stack.pop())
            if isinstance(node, Tree):
                stack += [None, *reversed(node.children)]

    def subtrees(self) -> list["Tree"]:
        """This tree and all within it, parents first."""
        found, stack = [], [self]
        while stack:
            found.append(node := stack.pop())
            for child in reversed(node.children):
                if isinstance(child, Tree):
                    stack.append(child)
        return found

    def leaves(self) -> list[str]:
        """The words, from left to right."""
        return [node for node in self._walk() if isinstance(node, str)]

    def _outline(self) -> tuple[object, ...]:
        return tuple((node.label,) if isinstance(node, Tree) else node for node in self._walk())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Tree) and self._outline() == other._outline()

    def __hash__(self) -> int:
        return hash(self._outline())

    def __repr__(self) -> str:
        pieces = (
            f" ({node.label}" if isinstance(node, Tree)
            else ")" if node is None
            else f" {BRACKETS.get(node, node)}"
            for node in self._walk()
        )  # fmt: skip
        return "".join(pieces)[1:]


def read_trees(text: str, source: str | None = None) -> list[Tree]:
    """All the bracketed trees in a text."""
    words = {name: bracket for bracket, name in BRACKETS.items()}
    trees: list[Tree] = []
    unclosed: list[tuple[Place, list[Tree | str]]] = []
    for line in numbered_lines(text, source):
        for token in re.finditer(r"[()]|[^\s()]+", line.text):
            if token[0] == "(":
                unclosed.append((line.at(token.start()), []))
            elif not unclosed:
                raise InputError(f"{token[0]} stands outside any tree.", line.at(token.start()))
            elif token[0] != ")":
                items = unclosed[-1][1]
                items.append(words.get(token[0], token[0]) if items else token[0])
            else:
                tree = _close(*unclosed.pop(), within=unclosed[0][0] if unclosed else None)
                (unclosed[-1][1] if unclosed else trees).append(tree)
    if unclosed:
        raise InputError("This ( is never closed.", unclosed[-1][0])
    return trees


def _close(place: Place, items: list[Tree | str], within: Place | None) -> Tree:
    if items and isinstance(items[0], str):
        return Tree(items[0], items[1:])
    if within is None and len(items) == 1 and isinstance(items[0], Tree):
        return items[0]  # The Penn Treebank wraps each tree in brackets with no label.
    if within and place.column == 1:
        raise InputError(f"This ( is still open at the next tree, on line {place.line}.", within)
    raise InputError("A label must follow this (.", place)

"""PARSEVAL: score trees by their labelled brackets, as chunks are scored by their spans."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from nlpkit.core.errors import NlpkitError
from nlpkit.grammar.constituents import constituents, cross
from nlpkit.grammar.tree import Tree
from nlpkit.grammar.treebanks import is_tag, require_trees
from nlpkit.tagging.chunks import Span, SpanScore

WRAPPERS = ("ROOT", "TOP")


def brackets(tree: Tree) -> list[Span]:
    """The phrases that a parser can get wrong: not the tags, and not a ROOT around them all."""
    return [
        Span(node.label, start, end)
        for node, start, end in constituents(tree)
        if start < end and not is_tag(node) and node.label not in WRAPPERS
    ]


def parseval(right: Tree | Iterable[Tree], guessed: Tree | Iterable[Tree]) -> "BracketScore":
    """Compare two trees, or two lists. A bracket is correct if its label and both ends agree."""
    answers, guesses = (require_trees([t] if isinstance(t, Tree) else t) for t in (right, guessed))
    if len(answers) != len(guesses):
        raise NlpkitError(f"There are {len(answers)} right trees and {len(guesses)} guessed.")
    pairs = list(zip(answers, guesses))
    for number, (answer, guess) in enumerate(pairs, 1):
        if answer.leaves() != guess.leaves():
            words = " and ".join(f"“{' '.join(tree.leaves())}”" for tree in (answer, guess))
            raise NlpkitError(f"The trees of sentence {number} have different words: {words}.")
    return BracketScore(frozenset(_numbered(answers)), frozenset(_numbered(guesses)), pairs)


def _numbered(trees: list[Tree]) -> Iterator[tuple[int, Span]]:
    """A bracket that a tree repeats, as in NP over NP, counts each time under a new number."""
    for number, tree in enumerate(trees):
        for span, copies in Counter(brackets(tree)).items():
            yield from ((number + copy * len(trees), span) for copy in range(copies))


@dataclass(frozen=True, repr=False)
class BracketScore(SpanScore):
    """Precision, recall and F1 over all the brackets of some `pairs` of right and guessed trees."""

    pairs: list[tuple[Tree, Tree]]

    @property
    def crossing(self) -> int:
        """How many guessed brackets cut across a right one, whatever their labels."""
        sides = ((brackets(right), brackets(guessed)) for right, guessed in self.pairs)
        return sum(
            any(cross(guess[1:], answer[1:]) for answer in answers)
            for answers, guesses in sides
            for guess in guesses
        )

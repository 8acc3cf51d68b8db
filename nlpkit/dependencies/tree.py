"""A dependency tree gives each word one head. Words count from 1, and 0 is ROOT."""

import re
from collections.abc import Iterable, Sequence
from itertools import combinations
from numbers import Integral
from typing import NamedTuple

from nlpkit.core.decoding import numbered_lines
from nlpkit.core.errors import InputError, NlpkitError, TooLargeError
from nlpkit.core.graphs import find_cycle
from nlpkit.core.results import Pictured
from nlpkit.data.conllu import Sentence, parse_conllu

ROOT = 0
MAX_WORDS = 1000


class Arc(NamedTuple):
    head: int
    dependent: int
    relation: str = ""


class DependencyTree(Pictured):
    """`heads[i]` is the number of the head of `words[i]`, and `relations[i]` labels that arc."""

    def __init__(
        self, words: Iterable[str], heads: Iterable[int], relations: Iterable[str] | None = None
    ) -> None:
        self.words, self.heads = list(words), list(heads)
        self.relations = [""] * len(self.words) if relations is None else list(relations)
        _check(self.words, self.heads, self.relations)

    @classmethod
    def from_text(cls, text: str) -> "DependencyTree":
        """Read `She/2/nsubj runs/0/root`, with or without relations, or a sentence of CoNLL-U."""
        lines = list(numbered_lines(text))
        if any(re.match(r"\s*1\s", line.text) for line in lines):
            if len(sentences := list(parse_conllu(text))) != 1:
                raise NlpkitError(f"Expected one sentence, but found {len(sentences)}.")
            return cls.from_sentence(sentences[0])
        entries = []
        for line in lines:
            for token in re.finditer(r"\S+", line.text):
                if not (entry := re.fullmatch(r"(.+?)/(\d{1,9})(?:/([^/\d][^/]*))?", token[0])):
                    problem = "Write a word, its head's number and any relation: She/2/nsubj."
                    raise InputError(problem, line.at(token.start()))
                entries.append(entry.groups(""))
        words, heads, relations = zip(*entries) if entries else ((), (), ())
        return cls(words, map(int, heads), relations)

    @classmethod
    def from_sentence(cls, sentence: Sentence) -> "DependencyTree":
        """The tree of a treebank sentence."""
        if not isinstance(sentence, Sentence):
            raise NlpkitError(f"Expected a treebank sentence, but got {sentence!r:.60}.")
        heads = [word.head for word in sentence.words if word.head is not None]
        if len(heads) < len(sentence.words):
            raise NlpkitError(f"Some words of “{sentence.text:.60}” have no head (column 7).")
        relations = ["" if word.deprel == "_" else word.deprel for word in sentence.words]
        return cls(sentence.tokens, heads, relations)

    @property
    def arcs(self) -> list[Arc]:
        return list(map(Arc, self.heads, range(1, len(self.words) + 1), self.relations))

    @property
    def crossings(self) -> list[tuple[Arc, Arc]]:
        """The pairs of arcs that cross, when all are drawn above the words and ROOT is first."""
        return [(a, b) for a, b in combinations(self.arcs, 2) if cross(a, b) or cross(b, a)]

    @property
    def is_projective(self) -> bool:
        return not self.crossings

    def __eq__(self, other: object) -> bool:
        return isinstance(other, DependencyTree) and vars(self) == vars(other)

    def __repr__(self) -> str:
        entries = zip(self.words, self.heads, self.relations)
        return " ".join(f"{word}/{head}/{name}".removesuffix("/") for word, head, name in entries)


def as_tree(given: DependencyTree | Sentence | str) -> DependencyTree:
    if isinstance(given, str):
        return DependencyTree.from_text(given)
    return given if isinstance(given, DependencyTree) else DependencyTree.from_sentence(given)


def cross(first: Arc, second: Arc) -> bool:
    """Does the second arc begin under the first, and end beyond it?"""
    return min(first[:2]) < min(second[:2]) < max(first[:2]) < max(second[:2])


def _check(words: Sequence[str], heads: Sequence[int], relations: Sequence[str]) -> None:
    if not words or not len(words) == len(heads) == len(relations):
        raise NlpkitError("A tree needs one or more words, and one head and relation for each.")
    if len(words) > MAX_WORDS:
        raise TooLargeError(f"A dependency tree may have up to {MAX_WORDS:,} words.")
    for word, head in zip(words, heads):
        if not (isinstance(head, Integral) and 0 <= head <= len(words)):
            raise NlpkitError(f"The head of {word} must be from 0 to {len(words)}, not {head!r}.")
    if cycle := find_cycle(dict(enumerate(heads, 1))):
        circle = " ← ".join(f"{words[n - 1]} ({n})" for n in [*cycle, cycle[0]])
        raise NlpkitError(f"These heads go round in a cycle, and never reach ROOT: {circle}.")

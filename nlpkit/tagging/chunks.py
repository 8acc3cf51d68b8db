"""Chunks as tags and back again, and how to score a chunker: by whole spans."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from nlpkit.core.arguments import as_words
from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Pictured
from nlpkit.data.conllu import Sentence
from nlpkit.grammar.tree import Tree

IOB_TAG = re.compile(r"O|[BI](-.+)?")
MULTIWORD_RELATIONS = {"compound", "compound:prt", "fixed", "flat"}


class Span(NamedTuple):
    """The chunk `words[start:end]`."""

    label: str
    start: int
    end: int


def iob_to_spans(tags: str | Sequence[str]) -> list[Span]:
    """B-X begins a chunk, and I-X continues it. An I-X with no X to continue begins one too."""
    spans: list[Span] = []
    for t, tag in enumerate(as_words(tags)):
        if not (isinstance(tag, str) and IOB_TAG.fullmatch(tag)):
            raise NlpkitError(f"Tag {t + 1} is {tag!r}. Expected O, or a tag such as B-NP or I-NP.")
        prefix, label = tag[0], tag[2:]
        if prefix == "I" and spans and (spans[-1].label, spans[-1].end) == (label, t):
            spans[-1] = spans[-1]._replace(end=t + 1)
        elif prefix != "O":
            spans.append(Span(label, t, t + 1))
    return spans


def spans_to_iob(spans: Iterable[tuple[str, int, int]], length: int) -> list[str]:
    """A tag for each of `length` words, from (label, start, end) spans that do not overlap."""
    tags = ["O"] * length
    for label, start, end in spans:
        if not 0 <= start < end <= length:
            raise NlpkitError(f"The span from {start} to {end} is not a part of {length} words.")
        if set(tags[start:end]) != {"O"}:
            raise NlpkitError(
                f"The span from {start} to {end} overlaps another. IOB cannot say so."
            )
        suffix = f"-{label}" if label else ""
        tags[start:end] = [f"B{suffix}"] + [f"I{suffix}"] * (end - start - 1)
    return tags


def noun_phrase_spans(tree: Tree) -> list[Span]:
    """The base noun phrases of a tree: those with no other noun phrase inside them."""
    if not isinstance(tree, Tree):
        raise NlpkitError(f"Expected a tree, but got {tree!r:.60}.")

    def within(node: Tree | str, start: int) -> tuple[list[Span], int]:
        if isinstance(node, str):
            return [], start + 1
        found, end = [], start
        for child in node.children:
            spans, end = within(child, end)
            found += spans
        is_base = node.label.split("-")[0] == "NP" and not found and start < end
        return [Span("NP", start, end)] if is_base else found, end

    return within(tree, 0)[0]


def multiword_spans(sentence: Sentence) -> list[Span]:
    """Runs of adjacent words that a treebank joins as compounds, names or fixed expressions."""
    tags = ["O"] * len(sentence.words)
    for word in sentence.words:
        if word.head and word.deprel in MULTIWORD_RELATIONS:
            first, last = sorted([word.id - 1, word.head - 1])
            if all(w.deprel in MULTIWORD_RELATIONS for w in sentence.words[first + 1 : last]):
                tags[first] = "B-MWE" if tags[first] == "O" else tags[first]
                tags[first + 1 : last + 1] = ["I-MWE"] * (last - first)
    return iob_to_spans(tags)


def evaluate_spans(
    right: Iterable[str | Sequence[str]], guessed: Iterable[str | Sequence[str]]
) -> "SpanScore":
    """Compare the IOB tags of each sentence. A chunk counts if its label and both ends agree."""
    answers, guesses = ([as_words(tags) for tags in side] for side in (right, guessed))
    if not answers or len(answers) != len(guesses):
        raise NlpkitError("Give the right and the guessed tags of the same one or more sentences.")
    for number, (answer, guess) in enumerate(zip(answers, guesses), 1):
        if len(answer) != len(guess):
            sizes = f"{len(answer)} right tags and {len(guess)} guessed"
            raise NlpkitError(f"Sentence {number} has {sizes}. Give one of each for every word.")
    return SpanScore(frozenset(_numbered(answers)), frozenset(_numbered(guesses)))


def _numbered(sentences: Iterable[Sequence[str]]) -> Iterator[tuple[int, Span]]:
    return ((number, span) for number, tags in enumerate(sentences) for span in iob_to_spans(tags))


@dataclass(frozen=True, repr=False)
class SpanScore(Pictured):
    """The `right` and the `guessed` chunks, as (sentence number, span). A share of nothing is 0."""

    right: frozenset[tuple[int, Span]]
    guessed: frozenset[tuple[int, Span]]

    @property
    def correct(self) -> int:
        return len(self.right & self.guessed)

    @property
    def precision(self) -> float:
        return self.correct / (len(self.guessed) or 1)

    @property
    def recall(self) -> float:
        return self.correct / (len(self.right) or 1)

    @property
    def f1(self) -> float:
        """The harmonic mean of precision and recall, 2PR / (P + R), with the fractions cleared."""
        return 2 * self.correct / (len(self.right) + len(self.guessed) or 1)

    @property
    def by_label(self) -> dict[str, "SpanScore"]:
        def only(label: str, chunks: frozenset[tuple[int, Span]]) -> frozenset[tuple[int, Span]]:
            return frozenset((number, span) for number, span in chunks if span.label == label)

        labels = sorted({span.label for _, span in self.right | self.guessed})
        return {
            label: SpanScore(only(label, self.right), only(label, self.guessed)) for label in labels
        }

    def __repr__(self) -> str:
        shares = f"precision {self.precision:.1%}, recall {self.recall:.1%}, F1 {self.f1:.1%}"
        return f"<SpanScore: {shares}>"

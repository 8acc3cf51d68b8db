"""Sentence splitting: a decision list that is asked about each gap between two tokens."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from nlpkit.core.results import Result
from nlpkit.text.tokens import Token, tokenize
from nlpkit.text.wordlists import STOP_WORDS, TITLES

UNSPACED_STOPS = "।॥。！？"  # The danda and the East Asian stops need no space after them.
STOPS = ".!?…؟۔።" + UNSPACED_STOPS
CLOSERS = "\"'”’»)]」"


class Decision(NamedTuple):
    """Whether a sentence ends with the token numbered `after`, and why."""

    after: int
    ends: bool
    reason: str


def decide(stop: Token, last: Token, following: Token) -> tuple[bool, str]:
    """Does a sentence end here? `last` is the `stop` itself, or a quote or bracket after it."""
    if following.start == last.end and stop.text not in UNSPACED_STOPS:
        return False, "no space follows"
    if stop.kind == "abbreviation":
        if stop.text[:-1].lower() in TITLES:
            return False, "this abbreviation always leads into something"
        if following.text.istitle() and following.text.lower() in STOP_WORDS:
            return True, "a function word with a capital follows the abbreviation"
        return False, "the full stop belongs to the abbreviation"
    if following.kind == "emoticon":
        return False, "an emoticon belongs with what it follows"
    if following.text[0].islower() and (last != stop or stop.text.endswith(("..", "…"))):
        return False, "lower case follows a quotation, a bracket or an ellipsis"
    return True, "nothing speaks against it"


def decisions(text: str, tokens: list[Token]) -> Iterator[Decision]:
    """A decision at each blank line, and at each stop once its quotes and brackets have closed."""
    stop = None
    for index, (token, following) in enumerate(pairwise(tokens)):
        if token.text[-1] in STOPS:
            stop = token
        if text.count("\n", token.end, following.start) > 1:
            yield Decision(index, True, "a blank line follows")
        elif following.text in CLOSERS and following.start == token.end:
            continue
        elif stop:
            yield Decision(index, *decide(stop, token, following))
        stop = None


@dataclass(frozen=True)
class SentenceSplit(Result[Decision]):
    """The `sentences` of a text, their `spans` in it, and the decision at each possible end."""

    text: str
    tokens: list[Token]

    @property
    def spans(self) -> list[tuple[int, int]]:
        cuts = [0, *(step.after + 1 for step in self._replay() if step.ends), len(self.tokens)]
        return [(self.tokens[i].start, self.tokens[j - 1].end) for i, j in pairwise(cuts) if i < j]

    @property
    def sentences(self) -> list[str]:
        return [self.text[start:end] for start, end in self.spans]

    def _replay(self) -> Iterator[Decision]:
        return decisions(self.text, self.tokens)


def sentence_boundaries(text: str) -> SentenceSplit:
    """Split a text into sentences, keeping their offsets and the reason for each decision."""
    return SentenceSplit(text, tokenize(text))


def split_sentences(text: str) -> list[str]:
    """The sentences of a text, as they are written there. A blank line always ends one."""
    return sentence_boundaries(text).sentences

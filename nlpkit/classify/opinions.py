"""Finer than good or bad: what an opinion is about, and which emotion a text shows."""

from bisect import bisect
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from nlpkit.classify.documents import Document, tokens_of
from nlpkit.classify.sentiment import NEGATORS, SentimentLexicon, ends_clause, in_scope
from nlpkit.core.results import Pictured

WordLists = Mapping[str, Document]  # A name, and the words that signal it.

EMOTIONS = {  # Model-labelled, and only enough to show the idea.
    "anger": "angry annoyed furious irritated livid outraged rage resent seething",
    "disgust": "disgusted disgusting filthy foul gross nauseating revolting rotten vile",
    "fear": "afraid anxious dread frightened nervous panic scared terrified worried",
    "joy": "cheerful delighted enjoyed glad happy joy love loved pleased thrilled",
    "sadness": "cried disappointed grief heartbroken lonely miserable sad tears unhappy",
    "surprise": "amazed astonished shocked startled stunned surprise surprised unexpected",
}


def by_word(lists: WordLists) -> dict[str, str]:
    """The name that each word signals. A word in two lists belongs to the later."""
    return {word: name for name, words in lists.items() for word in tokens_of(words)}


class Opinion(NamedTuple):
    """A rated word, its value, and the aspect that it is about, if its clause names one."""

    word: str
    value: float
    aspect: str | None


@dataclass(frozen=True)
class Opinions(Pictured):
    found: list[Opinion]

    @property
    def totals(self) -> dict[str, float]:
        """The sum of the values for each aspect that has an opinion."""
        totals: dict[str, float] = {}
        for _, value, aspect in self.found:
            if aspect is not None:
                totals[aspect] = round(totals.get(aspect, 0) + value, 9)
        return totals


def nearest(places: list[int], here: int) -> int:
    """Of some places in order, the one closest to here. A tie goes to the later."""
    after = bisect(places, here)
    return min(reversed(places[max(0, after - 1) : after + 1]), key=lambda at: abs(at - here))


def aspect_opinions(document: Document, aspects: WordLists, lexicon: SentimentLexicon) -> Opinions:
    """Give each rated word to the aspect that is named nearest to it in the same clause."""
    aspect_of, found = by_word(aspects), []
    steps = lexicon.score(document).steps
    for _, run in groupby(steps, lambda step: ends_clause(step.token, lexicon.contrasts)):
        clause = list(run)
        places = [at for at, step in enumerate(clause) if step.token in aspect_of]
        for here, step in enumerate(clause):
            if step.role == "rated":
                aspect = aspect_of[clause[nearest(places, here)].token] if places else None
                found.append(Opinion(step.token, step.value, aspect))
    return Opinions(found)


def emotions(document: Document, *, lexicon: WordLists = EMOTIONS) -> Counter[str]:
    """How many words show each emotion. "Not afraid" shows none: an emotion has no minus sign."""
    tokens, emotion_of = tokens_of(document), by_word(lexicon)
    affirmed = (token for token, no in zip(tokens, in_scope(tokens, NEGATORS)) if not no)
    return Counter(emotion_of[token] for token in affirmed if token in emotion_of)

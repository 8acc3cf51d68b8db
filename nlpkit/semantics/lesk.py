"""Lesk's idea: choose the sense whose dictionary entry shares most words with the context."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple, Self

from nlpkit.core.decoding import normalize
from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Result
from nlpkit.retrieval.tfidf import idf
from nlpkit.semantics.contexts import Sentence, is_form_of, is_word, lowered
from nlpkit.semantics.synsets import wordnet
from nlpkit.text.wordlists import STOP_WORDS

Glosses = Mapping[str, str]  # The name of each sense, commonest first, and its gloss.


class OverlapStep(NamedTuple):
    """A sense's signature shares these words with the context, each with its weight."""

    sense: str
    shared: dict[str, float]
    score: float


@dataclass(frozen=True, repr=False)
class Choice(Result[OverlapStep]):
    """The `sense` chosen for one sentence. A tie goes to the sense that is listed first."""

    lesk: "Lesk"
    words: list[str]
    context: set[str]
    _overlaps: list[OverlapStep]

    def _replay(self) -> Iterator[OverlapStep]:
        return iter(self._overlaps)

    @property
    def scores(self) -> dict[str, float]:
        return {step.sense: step.score for step in self._overlaps}

    @property
    def sense(self) -> str:
        return max(self._overlaps, key=lambda step: step.score).sense

    def __repr__(self) -> str:
        return f"<Choice: {self.sense}>"


@dataclass(frozen=True, repr=False)
class Lesk:
    """Tells apart the senses of one word. Make one with `simplified`, `original` or `corpus`."""

    word: str
    glosses: Glosses
    signatures: dict[str, set[str]]
    stop_words: Set[str]
    weights: Mapping[str, float] = field(default_factory=dict)
    uses_neighbours: bool = False

    @classmethod
    def simplified(
        cls,
        word: str,
        glosses: Glosses | None = None,
        *,
        pos: str = "n",
        stop_words: Set[str] = STOP_WORDS,
    ) -> Self:
        """A signature is the content words of a gloss: WordNet's, unless you give them."""
        word = normalize(word).strip().lower()
        if glosses is None:
            glosses = {sense.name: sense.gloss for sense in wordnet().look_up(word, pos)}
        if not (word and isinstance(glosses, Mapping) and glosses):
            raise NlpkitError("Lesk needs a word, and a dict from each of its senses to a gloss.")
        signatures = {s: content_words(text, word, stop_words) for s, text in glosses.items()}
        return cls(word, dict(glosses), signatures, stop_words)

    @classmethod
    def original(cls, word: str, glosses: Glosses | None = None, *, pos: str = "n") -> Self:
        """Compare each signature with WordNet's definitions of the other words of the sentence."""
        return replace(cls.simplified(word, glosses, pos=pos), uses_neighbours=True)

    @classmethod
    def corpus(
        cls,
        word: str,
        examples: Iterable[tuple[Sentence, str]],
        glosses: Glosses | None = None,
        *,
        pos: str = "n",
    ) -> Self:
        """Add (sentence, sense) examples to the signatures. Words weigh their idf."""
        lesk = cls.simplified(word, glosses, pos=pos, stop_words=frozenset())
        documents = [set(signature) for signature in lesk.signatures.values()]
        for sentence, sense in examples:
            if sense not in lesk.signatures:
                raise NlpkitError(f"{sense!r} is not one of the senses: {', '.join(lesk.glosses)}.")
            documents.append(content_words(sentence, lesk.word, lesk.stop_words))
            lesk.signatures[sense] |= documents[-1]
        df = Counter(word for document in documents for word in document)
        return replace(lesk, weights={word: idf(df[word], len(documents)) for word in df})

    def disambiguate(self, sentence: Sentence) -> Choice:
        """Score each sense by the words that its signature shares with the context."""
        context = content_words(sentence, self.word, self.stop_words)
        if self.uses_neighbours:
            context = {each for word in context for each in defining_words(word, self.word)}
        overlaps = []
        for sense, signature in self.signatures.items():
            shared = {word: self.weights.get(word, 1) for word in sorted(signature & context)}
            overlaps.append(OverlapStep(sense, shared, sum(shared.values())))
        return Choice(self, lowered(sentence), context, overlaps)

    def predict(self, sentence: Sentence) -> str:
        """The name of the best sense."""
        return self.disambiguate(sentence).sense

    def __repr__(self) -> str:
        return f"<Lesk: {len(self.glosses)} senses of {self.word}>"


def content_words(text: Sentence, target: str, stop_words: Set[str]) -> set[str]:
    """The different words of a text. The target is no evidence about itself, so it is left out."""
    words = set(lowered(text)) - stop_words
    return {word for word in words if is_word(word) and not is_form_of(word, target)}


@lru_cache(maxsize=20_000)
def defining_words(word: str, target: str) -> set[str]:
    """The content words of all of WordNet's definitions of a word."""
    definitions = (sense.definition for sense in wordnet().synsets(word, pos=None))
    return content_words(" ".join(definitions), target, STOP_WORDS)

"""Resolve each pronoun to the most salient thing that agrees with it, after Lappin and Leass."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from nlpkit.applications.mentions import NAMES, Mention, Reading, read, sentences_of
from nlpkit.core.results import Result
from nlpkit.morphology.lemmatizer import lemmatize
from nlpkit.semantics.synsets import wordnet
from nlpkit.tagging.evaluation import Tagger
from nlpkit.text.wordlists import FEMALE, MALE

MENTIONED, FIRST, NO_PREPOSITION = 100, 80, 50  # The first mention is usually the subject.
FORGOTTEN = 10  # Salience is halved at each new sentence, until it falls below this.
PRONOUNS = {
    **dict.fromkeys(["he", "him", "his"], "he"),
    **dict.fromkeys(["she", "her", "hers"], "she"),
    **dict.fromkeys(["it", "its"], "it"),
    **dict.fromkeys(["they", "them", "their", "theirs"], "they"),
}
KINDS = {  # The pronouns for each kind of name, and for two of WordNet's kinds of noun.
    "PER": {"he", "she"}, "LOC": {"it"}, "ORG": {"it", "they"}, "NAME": {"he", "she", "it"},
    "noun.person": {"he", "she"}, "noun.group": {"it", "they"},
}  # fmt: skip


class Entity(NamedTuple):
    """Something that was mentioned as `text`, and the `pronouns` that could stand for it."""

    text: str
    pronouns: set[str]
    salience: float


class Link(NamedTuple):
    """The pronoun at a `position` in a `sentence`, all that was `known`, and what agrees."""

    sentence: int
    position: int
    pronoun: str
    known: list[Entity]
    candidates: list[Entity]

    @property
    def antecedent(self) -> str | None:
        return self.candidates[0].text if self.candidates else None


def resolve_pronouns(passage: str, *, tagger: Tagger | None = None) -> "Resolution":
    """Link each he, she, it and they, in any case, to something mentioned before it."""
    readings = [read(sentence, tagger) for sentence in sentences_of(passage)]
    memory: dict[str, Entity] = {}
    links: list[Link] = []
    for number, reading in enumerate(readings):
        links += resolve_sentence(number, reading, memory)
        faded = {key: each._replace(salience=each.salience / 2) for key, each in memory.items()}
        memory = {key: each for key, each in faded.items() if each.salience >= FORGOTTEN}
    return Resolution(readings, links)


def resolve_sentence(number: int, reading: Reading, memory: dict[str, Entity]) -> Iterator[Link]:
    """Every mention adds to the salience of an entity. So does a pronoun, once it is resolved."""
    last: tuple[Mention, Entity] | None = None
    for order, mention in enumerate(referring(reading)):
        if mention.label == "PRON":
            barred = last[1] if last and is_object(mention, last[0], reading) else None
            yield (link := choose(number, mention, memory, barred))
            if link.antecedent is None:
                continue
            text, pronouns = link.antecedent, {PRONOUNS[mention.text.lower()]}
        else:
            text, pronouns = mention.text, agreement(mention, reading)
        is_bare = "ADP" not in reading.tags[: mention.start][-1:]
        gain = MENTIONED + FIRST * (order == 0) + NO_PREPOSITION * is_bare
        so_far = memory[key(text)].salience if key(text) in memory else 0
        memory[key(text)] = Entity(text, pronouns, so_far + gain)
        last = mention, memory[key(text)]


def choose(number: int, pronoun: Mention, memory: dict[str, Entity], barred: Entity | None) -> Link:
    """Rank what is in mind by salience, and keep what agrees. One `barred` would be "himself"."""
    kind = PRONOUNS[pronoun.text.lower()]
    known = sorted(memory.values(), key=lambda each: -each.salience)
    fits = [each for each in known if kind in each.pronouns and each is not barred]
    return Link(number, pronoun.start, pronoun.text, known, fits)


def referring(reading: Reading) -> list[Mention]:
    pronouns = (
        Mention(i, i + 1, "PRON", word)
        for i, word in enumerate(reading.words)
        if word.lower() in PRONOUNS
    )
    return sorted([*pronouns, *(m for m in reading.mentions if m.label in ("NP", *NAMES))])


def key(text: str) -> str:
    """Two noun phrases with one noun are taken for the same thing, but names must match whole."""
    last = text.split()[-1]
    return last if last.islower() else text.lower()


def agreement(mention: Mention, reading: Reading) -> set[str]:
    """The pronouns that fit: by a title or a given name, by number, or by WordNet's first sense."""
    if mention.label in NAMES:
        clues = {w.lower().rstrip(".") for w in reading.words[: mention.start + 1][-2:]}
        either = KINDS[mention.label]
    else:
        noun = reading.words[mention.end - 1].lower()
        if noun == "people" or lemmatize(noun) != noun:
            return {"they"}
        topic = next((sense.topic for sense in wordnet().synsets(noun)), "")
        clues, either = {noun}, KINDS.get(topic, {"it"})
    return {"she"} if clues & FEMALE else {"he"} if clues & MALE else either


def is_object(pronoun: Mention, subject: Mention, reading: Reading) -> bool:
    """Is it as in "Ravi saw him", with only a verb and its helpers between the two?"""
    between, word = set(reading.tags[subject.end : pronoun.start]), pronoun.text.lower()
    owns = any(each.start == pronoun.end and each.label == "NP" for each in reading.mentions)
    could_be = word in ("him", "it", "them") or (word == "her" and not owns)
    return could_be and "VERB" in between and between <= {"VERB", "AUX", "ADV"}


@dataclass(frozen=True)
class Resolution(Result[Link]):
    """The `links`, one for each pronoun."""

    readings: list[Reading]
    links: list[Link]

    def _replay(self) -> Iterator[Link]:
        return iter(self.links)

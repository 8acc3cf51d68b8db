"""Named entities, by a list of known names (a gazetteer) and by rules for the others."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from nlpkit.core.decoding import numbered_lines, read_text
from nlpkit.core.errors import InputError
from nlpkit.core.results import Pictured
from nlpkit.text import wordlists as known
from nlpkit.text.cleaning import fold
from nlpkit.text.tokens import as_tokens, words

LONGEST_RUN = 8  # Words. Any more capitals in a row are a headline, or shouting.


class Entity(NamedTuple):
    """`words[start:end]` name a thing of the kind `label`, for a `reason`."""

    start: int
    end: int
    label: str
    reason: str


class Gazetteer:
    """Known names, each with its label. Capitals matter."""

    def __init__(self, labels: Mapping[str, str]) -> None:
        self._labels = {_key(words(name)): label for name, label in labels.items()}
        self._longest = max((len(name.split()) for name in self._labels), default=0)

    @classmethod
    def from_text(cls, text: str) -> "Gazetteer":
        """Read lines such as `LOC: Delhi, New Delhi`. A line that begins with # is a comment."""
        labels: dict[str, str] = {}
        for line in numbered_lines(text):
            if not line.text.strip() or line.text.lstrip().startswith("#"):
                continue
            label, colon, names = (part.strip() for part in line.text.partition(":"))
            if not colon or len(label.split()) != 1:
                raise InputError("Write a label, a colon and names, as in LOC: Goa, Zomba.", line)
            for name in filter(None, map(str.strip, names.split(","))):
                if labels.setdefault(name, label) != label:
                    problem = f"{name} is already listed as {labels[name]}."
                    raise InputError(problem, line.at(line.text.index(name)))
        return cls(labels)

    @staticmethod
    @cache
    def sample() -> "Gazetteer":
        """Our small list of countries, cities, organisations and given names."""
        from nlpkit.data.corpora import SAMPLES  # Here, so that tokenising loads no corpus readers.

        return Gazetteer.from_text(read_text(SAMPLES / "gazetteer.txt"))

    def match(self, words: list[str], start: int) -> Entity | None:
        """The longest known name that begins at `start`."""
        for end in range(min(start + self._longest, len(words)), start, -1):
            if label := self._labels.get(_key(words[start:end])):
                return Entity(start, end, label, "it is in the gazetteer")
        return None


def _key(name: list[str]) -> str:
    return fold(" ".join(name), case=False)


def could_be_name(word: str) -> bool:
    plain = word.lower().rstrip(".")
    ordinary = plain in known.STOP_WORDS or plain in known.CALENDAR or plain in known.PERSON_TITLES
    return word[0].isupper() and not ordinary


def end_of_capitals(words: list[str], start: int) -> int:
    """Where a run of capitalised words ends. It goes on over the "of" in Bank of Malawi."""
    end = start
    while end < min(len(words), start + LONGEST_RUN) and could_be_name(words[end]):
        takes_of = words[end].lower() in known.ORGANISATION_WORDS
        goes_on = end + 2 < len(words) and words[end + 1] == "of" and could_be_name(words[end + 2])
        end += 2 if takes_of and goes_on else 1
    return end


def by_rule(words: list[str], start: int, end: int, listed: Entity | None) -> Entity | None:
    """The first rule that fits a run of capitalised words labels it."""
    name = {word.lower() for word in words[start:end]}
    before = words[start - 1].lower().rstrip(".") if start else ""
    after = words[end] if end < len(words) else ""
    longer = end > (listed.end if listed else start + 1)  # Than one word, or the listed name.
    rules = [
        (before in known.PERSON_TITLES, "PER", "a title stands before it"),
        (longer and name & known.ORGANISATION_WORDS, "ORG", "it has a word like Ltd or Bank"),
        (longer and name & known.PLACE_WORDS, "LOC", "it has a word like Lake or Road"),
        (longer and listed and listed.label == "PER", "PER", "it begins with a given name"),
        (not listed and after in ("said", "says", "told", "wrote"), "PER", "it speaks or writes"),
        (not listed and before in ("in", "near"), "LOC", "“in” or “near” stands before it"),
    ]
    return next((Entity(start, end, label, why) for fits, label, why in rules if fits), None)


def find_names(
    sentence: str | Iterable[str], gazetteer: Gazetteer | None = None, *, rules: bool = True
) -> "Names":
    """From left to right, take the longest name that the rules or the gazetteer can offer."""
    words, gazetteer = as_tokens(sentence), gazetteer or Gazetteer.sample()
    entities, start = [], 0
    while start < len(words):
        listed, end = gazetteer.match(words, start), end_of_capitals(words, start)
        guessed = by_rule(words, start, end, listed) if rules and end > start else None
        if found := max(filter(None, [guessed, listed]), key=lambda e: e.end, default=None):
            entities.append(found)
        start = found.end if found else start + 1
    return Names(words, entities)


@dataclass(frozen=True)
class Names(Pictured):
    """Some `words`, and the `entities` that they name."""

    words: list[str]
    entities: list[Entity]

    @property
    def tags(self) -> list[str]:
        """B- for the word that begins a name, I- for the others inside it, and O outside."""
        from nlpkit.tagging.chunks import spans_to_iob

        return spans_to_iob(((e.label, e.start, e.end) for e in self.entities), len(self.words))

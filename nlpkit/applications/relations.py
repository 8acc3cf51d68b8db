"""Turn sentences into facts by patterns such as `born in: PER was born in LOC`."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from nlpkit.applications.mentions import NAMES, Mention, Reading, read, sentences_of
from nlpkit.core.errors import InputError, NlpkitError
from nlpkit.core.results import Pictured
from nlpkit.tagging.evaluation import Tagger
from nlpkit.tagging.tagged import rule_lines
from nlpkit.text.tokens import words

MAX_ITEMS, MAX_STARS, LONGEST_GAP = 20, 3, 4
SLOTS = {  # The mentions that may fill each. A NAME, whose kind is unknown, is given a chance.
    **{kind: (kind, "NAME") for kind in ("PER", "LOC", "ORG")},
    **{kind: (kind,) for kind in ("DATE", "NUMBER")},
    "NAME": NAMES,
    "NP": ("NP", *NAMES),
}
PATTERNS = """\
includes: NP such as NP
includes: NP , including NP
born in: PER * born in LOC
works for: PER * works|worked for|at ORG
founded: PER * founded ORG"""


class Fact(NamedTuple):
    first: str
    relation: str
    second: str
    sentence: str


class Facts(list[Fact], Pictured):
    """A list of facts that shows itself in a notebook."""


def extract_relations(
    passage: str, patterns: str = PATTERNS, *, tagger: Tagger | None = None
) -> Facts:
    """Try each pattern at each word. A pattern has two slots, and `*` skips up to four tokens."""
    rules, facts = _read_patterns(patterns), []
    for sentence in sentences_of(passage):
        reading = read(sentence, tagger)
        for relation, items in rules:
            for start in range(len(reading.words)):
                if found := next(matches(items, reading, start), None):
                    for second in listed_with(found[1], reading):
                        facts.append(Fact(found[0].text, relation, second.text, sentence))
    return Facts(dict.fromkeys(facts))


def matches(items: Sequence[str], reading: Reading, at: int) -> Iterator[list[Mention]]:
    """The mentions in the slots, for each way that the items fit the words from `at` onwards."""
    if not items:
        yield []
    elif items[0] == "*":
        for gap in range(LONGEST_GAP + 1):
            yield from matches(items[1:], reading, at + gap)
    elif items[0] in SLOTS:
        for mention in reading.mentions:
            if mention.start == at and mention.label in SLOTS[items[0]]:
                yield from ([mention, *rest] for rest in matches(items[1:], reading, mention.end))
    elif at < len(reading.words) and reading.words[at].lower() in items[0].lower().split("|"):
        yield from matches(items[1:], reading, at + 1)


def listed_with(first: Mention, reading: Reading) -> list[Mention]:
    """All of "maize, rice and beans", given its first. With no "and" or "or", it is no list."""
    found = [first]
    for mention in reading.mentions[reading.mentions.index(first) + 1 :]:
        between = " ".join(reading.words[found[-1].end : mention.start])
        found.append(mention)
        if between != ",":
            return found if between.lstrip(", ") in ("and", "or") else [first]
    return [first]


def _read_patterns(text: str) -> list[tuple[str, list[str]]]:
    rules = []
    for line in rule_lines(text, "patterns"):
        relation, _, pattern = line.text.partition(":")
        items = [
            i for chunk in pattern.split() for i in ([chunk] if "|" in chunk else words(chunk))
        ]
        if not relation.strip() or sum(item in SLOTS for item in items) != 2:
            problem = f"Write a name, a colon, and a pattern with two of {', '.join(SLOTS)}."
            raise InputError(problem, line)
        if len(items) > MAX_ITEMS or items.count("*") > MAX_STARS:
            raise InputError(f"A pattern has up to {MAX_ITEMS} items and {MAX_STARS} stars.", line)
        rules.append((relation.strip(), items))
    if not rules:
        raise NlpkitError("There are no patterns. Write one such as born in: PER was born in LOC")
    return rules

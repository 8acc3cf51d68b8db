"""ELIZA, after Weizenbaum (1966): match a pattern, swap the pronouns, and fill in a reply."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from nlpkit import text
from nlpkit.core.decoding import numbered_lines
from nlpkit.core.errors import InputError, Place, TooLargeError
from nlpkit.core.results import Pictured

THERAPIST = """\
* i need * -> Why do you need {2}?
* i am * -> How long have you been {2}? | Why are you {2}?
* i can not * -> What would it take for you to {2}?
* i feel * -> Do you often feel {2}?
* because * -> Is that the only reason?
* my * -> Tell me more about your {2}. | Why do you say your {2}?
* you * -> We were talking about you, not me.
hello * -> Hello. What is on your mind?
* -> Please go on. | What does that suggest to you?"""

SPELT_OUT = {"'m": "am", "'re": "are", "'ve": "have", "n't": "not", "ca": "can", "wo": "will"}
SWAPS = {"i": "you", "me": "you", "my": "your", "mine": "yours", "myself": "yourself", "am": "are"}
SWAPS |= {"you": "me", "your": "my", "yours": "mine", "yourself": "myself"}
SLOT = re.compile(r"\{(\d{1,3})\}")
MAX_STARS, MAX_WORDS = 3, 100


def plain_words(sentence: str) -> list[str]:
    return [SPELT_OUT.get(w, w) for w in text.words(text.fold(sentence), punctuation=False)]


def match(pattern: list[str], words: list[str]) -> list[list[str]] | None:
    """The words that each * stands for, as few as will do; None if the pattern does not fit."""
    if not pattern:
        return None if words else []
    if pattern[0] != "*":
        return match(pattern[1:], words[1:]) if words[:1] == pattern[:1] else None
    for n in range(len(words) + 1):  # Let the star take no words, then one, then two, and so on.
        rest = match(pattern[1:], words[n:])
        if rest is not None:
            return [words[:n], *rest]
    return None


def fill_in(reply: str, parts: list[list[str]]) -> str:
    """Put the speaker's own words in place of {1}, {2} and {3}, seen from the other side."""
    swapped = [" ".join(SWAPS.get(word, word) for word in part) for part in parts]
    return SLOT.sub(lambda slot: swapped[int(slot[1]) - 1], reply)


class Turn(NamedTuple):
    """What was `said`, the first `pattern` that fitted (if any), and the `reply`."""

    said: str
    pattern: str | None
    reply: str


@dataclass(frozen=True)
class Conversation(Pictured):
    turns: list[Turn]


class Eliza:
    """A script has a rule on each line: `pattern -> reply | another reply`."""

    def __init__(self, script: str = THERAPIST) -> None:
        self._rules = [_read_rule(line) for line in numbered_lines(script) if line.text.strip()]

    def talk(self, lines: str | Iterable[str]) -> Conversation:
        """Answer each line. A rule that is used again moves on to its next reply."""
        used: Counter[str] = Counter()
        lines = lines.split("\n") if isinstance(lines, str) else lines
        return Conversation([self._answer(said, used) for said in lines if said.strip()])

    def _answer(self, said: str, used: Counter[str]) -> Turn:
        words = plain_words(said)
        if len(words) > MAX_WORDS:
            raise TooLargeError(f"ELIZA listens to up to {MAX_WORDS} words at a time.")
        for pattern, replies in self._rules:
            parts = match(pattern.split(), words)
            reply = replies[used[pattern] % len(replies)]
            # A reply cannot be built round a star that caught nothing.
            if parts is not None and all(parts[int(n) - 1] for n in SLOT.findall(reply)):
                used[pattern] += 1
                return Turn(said, pattern, fill_in(reply, parts))
        return Turn(said, None, "")


def _read_rule(line: Place) -> tuple[str, list[str]]:
    pattern, arrow, replies = line.text.replace("→", "->").partition("->")
    if not (pattern.strip() and arrow and replies.strip()):
        raise InputError("A rule is a pattern, an arrow and a reply: * i am * -> Why {2}?", line)
    if pattern.count("*") > MAX_STARS:
        raise InputError(f"A pattern may have up to {MAX_STARS} stars.", line)
    for slot in SLOT.finditer(line.text):
        if not 1 <= int(slot[1]) <= pattern.count("*"):
            raise InputError(f"The pattern has no star number {slot[1]}.", line.at(slot.start()))
    pattern = " * ".join(" ".join(plain_words(part)) for part in pattern.split("*"))
    return pattern.strip(), [reply.strip() for reply in replies.split("|")]

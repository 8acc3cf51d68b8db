"""Tag each word by its spelling alone: the first pattern that matches decides."""

import re
from collections.abc import Iterable, Sequence

from nlpkit.core.arguments import as_words
from nlpkit.core.errors import InputError, NlpkitError
from nlpkit.tagging.tagged import rule_lines


def _compiled(pattern: str) -> re.Pattern[str]:
    """Python refuses some patterns with other errors than re.error."""
    try:
        return re.compile(pattern)
    except RecursionError:
        raise re.error("its brackets are nested too deeply", pattern) from None
    except (OverflowError, ValueError) as error:
        raise re.error(str(error), pattern) from None


class PatternTagger:
    """`patterns` are (regular expression, tag) pairs. With none, this is the default tagger."""

    vocabulary: frozenset[str] = frozenset()  # It has no list of words.

    def __init__(self, patterns: Iterable[tuple[str, str]] = (), *, default: str = "NOUN") -> None:
        try:
            self.patterns = [(_compiled(pattern), tag) for pattern, tag in patterns]
        except re.error as error:
            raise NlpkitError(f"{error.pattern!r} is not a pattern: {error.msg}.") from None
        self.default = default

    @classmethod
    def from_text(cls, text: str, *, default: str = "NOUN") -> "PatternTagger":
        """Read lines such as `.*ing VERB`, or `.*ing -> VERB`."""
        patterns = []
        for line in rule_lines(text, "patterns"):
            if not (parts := re.fullmatch(r"\s*(\S+)\s+(?:(?:->|→)\s*)?(\w\S*)\s*", line.text)):
                raise InputError("Expected a pattern and then a tag, as in .*ing VERB.", line)
            try:
                _compiled(parts[1])
            except re.error as error:
                place = line.at(parts.start(1) + (error.pos or 0))
                raise InputError(f"This is not a pattern: {error.msg}.", place) from None
            patterns.append((parts[1], parts[2]))
        return cls(patterns, default=default)

    def match(self, word: str) -> tuple[str | None, str]:
        """The first pattern that matches the whole word, or None, and the tag that results."""
        for pattern, tag in self.patterns:
            if pattern.fullmatch(word):
                return pattern.pattern, tag
        return None, self.default

    def tag(self, words: str | Sequence[str]) -> list[str]:
        return [self.match(word)[1] for word in as_words(words)]

    def __repr__(self) -> str:
        return f"<PatternTagger: {len(self.patterns)} patterns, default {self.default}>"

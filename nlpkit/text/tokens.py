"""A tokeniser in the manner of Universal Dependencies: one pattern for each kind of token."""

from collections.abc import Iterable
from typing import NamedTuple

import regex

from nlpkit.core.decoding import require_text
from nlpkit.text.wordlists import ABBREVIATIONS, PREFIXES


def any_of(words: Iterable[str]) -> str:
    """A pattern for any one of the words, in either case."""
    return f"(?i:{'|'.join(map(regex.escape, sorted(words)))})"


CLITIC = r"(?i:n['’]t|['’](?:s|m|d|re|ve|ll))\b"

# At each place, the first pattern that matches wins. Here \w is a letter, digit or combining mark.
PATTERNS = {
    "plain": r"\p{L}\w*+(?=[,;!?]?(?:\s|$))",  # Most words are easy, so try them first.
    "url": r"""(?i:https?://|ftp://|www\.)[^\s<>"“”]*[\w/=#]""",
    "email": r"\w[\w.+-]{0,63}+@\w+(?:[.-]\w+)*",
    "abbreviation": rf"(?:{any_of(ABBREVIATIONS)}|(?:\p{{L}}\.)+\p{{L}}|(?!I)\p{{Lu}})\.(?![.\w])",
    "emoticon": r"[:;]-?[()DP](?!\w)",
    "number": r"\d+(?:[.,:/]\d+)+|\d{3}(?:-\d{3})?-\d{4}\b|\d++(?!(?i:st|nd|rd|th|s)\b)",
    "clitic": rf"(?<=[\w.]){CLITIC}",
    "word": rf"""(?x:
          \w+(?=(?i:n['’]t)\b)                        # the are of aren't
        | \p{{L}}(?:\+\+|\#)(?!\w)                    # C++
        | \p{{Lu}}+-\d+\b                             # B-52
        | [@\#]?(?:{any_of(PREFIXES)}-)?\w+           # e-mail, #nlp
          (?: (?!{CLITIC})['’]\w+                     # O'Neill, ng'ombe
            | \.\p{{Ll}}\w+ | &\p{{Lu}}\b )*          # notes.txt, AT&T
    )""",
    "punctuation": r"[.!?]+|[-*=]+|(?=\p{P})\X",
    "symbol": r"(?![\s\p{Cf}])\X",
}
TOKEN = regex.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in PATTERNS.items()))


class Token(NamedTuple):
    """A piece of a text, which is found at `[start:end]` in it."""

    text: str
    start: int
    end: int
    kind: str


def tokenize(text: str) -> list[Token]:
    """The tokens of a text, each with its offsets and its kind. The text is not altered."""
    return [
        Token(match[0], *match.span(), "word" if match.lastgroup == "plain" else match.lastgroup)
        for match in TOKEN.finditer(require_text(text))
    ]


def words(text: str, *, punctuation: bool = True) -> list[str]:
    """The tokens as plain strings. With `punctuation=False`, marks and symbols are left out."""
    unwanted = () if punctuation else ("punctuation", "symbol", "emoticon")
    return [m[0] for m in TOKEN.finditer(require_text(text)) if m.lastgroup not in unwanted]

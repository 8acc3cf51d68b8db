"""Porter's stemmer, as published in 1980: a cascade of steps, each a table of suffix rules."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from nlpkit.core.decoding import normalize
from nlpkit.core.results import Result


def shape(word: str) -> str:
    """V for each vowel and C for anything else. A y is a vowel when it follows a consonant."""
    kinds = ""
    for letter in word:
        is_vowel = letter in "aeiou" or (letter == "y" and kinds.endswith("C"))
        kinds += "V" if is_vowel else "C"
    return kinds


def measure(stem: str) -> int:
    """Porter's m: how many times a run of vowels is followed by a run of consonants."""
    return shape(normalize(stem).lower()).count("VC")


def ends_short(stem: str) -> bool:
    """Porter's *o: consonant, vowel, consonant, as in hop, and the last is not w, x or y."""
    return shape(stem).endswith("CVC") and stem[-1] not in "wxy"


CONDITIONS: dict[str, Callable[[str], bool]] = {  # Each is a test of what precedes the suffix.
    "": lambda stem: True,
    "*v*": lambda stem: "V" in shape(stem),
    "m>0": lambda stem: measure(stem) > 0,
    "m>1": lambda stem: measure(stem) > 1,
    "m=1 and *o": lambda stem: measure(stem) == 1 and ends_short(stem),
    "m>1 and *L": lambda stem: measure(stem) > 1 and stem.endswith("l"),
    "m>1 and (*S or *T)": lambda stem: measure(stem) > 1 and stem.endswith(("s", "t")),
    "m>1 or (m=1 and not *o)": lambda stem: measure(stem) > (1 if ends_short(stem) else 0),
}


class SuffixRule(NamedTuple):
    """Replace `suffix`, if the stem before it meets the `condition`."""

    condition: str
    suffix: str
    replacement: str

    def __str__(self) -> str:
        condition = f"({self.condition}) " if self.condition else ""
        return f"{condition}{self.suffix.upper() or 'ε'} → {self.replacement.upper() or 'ε'}"


def _rules(condition: str, rewrites: str) -> list[SuffixRule]:
    """Rules that share a condition, each written suffix:replacement."""
    return [SuffixRule(condition, *rewrite.split(":")) for rewrite in rewrites.split()]


STEPS = {
    "1a": _rules("", "sses:ss ies:i ss:ss s:"),
    "1b": _rules("m>0", "eed:ee") + _rules("*v*", "ed: ing:"),
    "1b repair": _rules("", "at:ate bl:ble iz:ize")
    + [SuffixRule("", letter * 2, letter) for letter in "bcdfghjkmnpqrtvwx"]
    + _rules("m=1 and *o", ":e"),
    "1c": _rules("*v*", "y:i"),
    "2": _rules(
        "m>0",
        """ational:ate tional:tion enci:ence anci:ance izer:ize abli:able alli:al entli:ent eli:e
        ousli:ous ization:ize ation:ate ator:ate alism:al iveness:ive fulness:ful ousness:ous
        aliti:al iviti:ive biliti:ble""",
    ),
    "3": _rules("m>0", "icate:ic ative: alize:al iciti:ic ical:ic ful: ness:"),
    "4": _rules("m>1", "al: ance: ence: er: ic: able: ible: ant: ement: ment: ent:")
    + _rules("m>1 and (*S or *T)", "ion:")
    + _rules("m>1", "ou: ism: ate: iti: ous: ive: ize:"),
    "5a": _rules("m>1 or (m=1 and not *o)", "e:"),
    "5b": _rules("m>1 and *L", "l:"),
}


def longest_match(rules: list[SuffixRule], word: str) -> SuffixRule | None:
    """The one rule of a step that gets its chance. If its condition fails, no other is tried."""
    matching = [rule for rule in rules if word.endswith(rule.suffix)]
    return max(matching, key=lambda rule: len(rule.suffix)) if matching else None


def cascade(word: str) -> Iterator[tuple[str, SuffixRule | None, bool, str]]:
    """Pass a word down the steps. Yield each step, its rule, whether that fired, and the word."""
    needs_repair = False
    for step, rules in STEPS.items():
        if step == "1b repair" and not needs_repair:
            continue
        fired = False
        if rule := longest_match(rules, word):
            stem = word.removesuffix(rule.suffix)
            if fired := CONDITIONS[rule.condition](stem):
                word = stem + rule.replacement
                needs_repair = rule.suffix in ("ed", "ing")
        yield step, rule, fired, word


def porter_stem(word: str) -> str:
    """The stem of an English word, in lower case. It need not be a word: ponies gives poni."""
    *_, (_, _, _, stem) = cascade(normalize(word).lower())
    return stem


def porter_stemming(word: str) -> "Stemming":
    """The stem of a word, with the steps that led to it."""
    return Stemming(normalize(word).lower(), porter_stem(word))


class PorterStep(NamedTuple):
    """One step took the word from `before` to `after`. `rule` is None if no suffix matched."""

    name: str
    rule: SuffixRule | None
    fired: bool
    before: str
    after: str


@dataclass(frozen=True)
class Stemming(Result[PorterStep]):
    """A `word` and its `stem`."""

    word: str
    stem: str

    def _replay(self) -> Iterator[PorterStep]:
        before = self.word
        for name, rule, fired, after in cascade(self.word):
            yield PorterStep(name, rule, fired, before, after)
            before = after

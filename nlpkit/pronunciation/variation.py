"""Accents as rules that rewrite phones, and the words that sound alike in each."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

from nlpkit.core.errors import NlpkitError
from nlpkit.data.pronunciations import Phones
from nlpkit.pronunciation.phones import in_context, is_vowel


def cot_caught(before: str, phone: str, after: str) -> str:
    """Canada and the western United States: AO is AA, except before R."""
    return phone.replace("AO", "AA") if after != "R" else phone


def pin_pen(before: str, phone: str, after: str) -> str:
    """The southern United States: EH is IH before a nasal."""
    return phone.replace("EH", "IH") if after in ("M", "N", "NG") else phone


def non_rhotic(before: str, phone: str, after: str) -> str:
    """Most of England, and Australia: R is dropped unless a vowel follows."""
    if phone not in ("R", "ER0") or is_vowel(after):
        return phone
    leaves_no_trace = phone == "R" and before.startswith(("AA", "AO", "ER"))
    return "" if leaves_no_trace else "AH0"  # A weak vowel keeps hear apart from he.


ACCENTS: dict[str, Callable[[str, str, str], str]] = {
    "dictionary": lambda before, phone, after: phone,
    "cot-caught": cot_caught,
    "pin-pen": pin_pen,
    "non-rhotic": non_rhotic,
}


def in_accent(phones: str | Sequence[str], accent: str) -> Phones:
    """A dictionary entry, changed by the one rule that stands for an accent."""
    if accent not in ACCENTS:
        raise NlpkitError(f"There is no accent called {accent!r}. Try: {', '.join(ACCENTS)}.")
    return tuple(filter(None, (ACCENTS[accent](*context) for context in in_context(phones))))


def homophones(
    lexicon: Mapping[str, Sequence[Phones]], *, accent: str = "dictionary"
) -> dict[Phones, list[str]]:
    """Each pronunciation that several words share, with those words. Stress counts."""
    words: dict[Phones, set[str]] = defaultdict(set)
    for word, variants in lexicon.items():
        for phones in variants:
            words[in_accent(phones, accent)].add(word)
    return {phones: sorted(alike) for phones, alike in words.items() if len(alike) > 1}

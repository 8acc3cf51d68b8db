"""The phones of American English in the ARPAbet, and how their neighbours change them."""

from collections.abc import Sequence

from nlpkit.core.errors import NlpkitError
from nlpkit.data.pronunciations import Phones

IPA = {
    "AA": "ɑ", "AE": "æ", "AH": "ʌ", "AO": "ɔ", "AW": "aʊ", "AY": "aɪ", "EH": "ɛ", "ER": "ɝ",
    "EY": "eɪ", "IH": "ɪ", "IY": "i", "OW": "oʊ", "OY": "ɔɪ", "UH": "ʊ", "UW": "u",
    "AH0": "ə", "ER0": "ɚ",
    "B": "b", "CH": "tʃ", "D": "d", "DH": "ð", "F": "f", "G": "ɡ", "HH": "h", "JH": "dʒ",
    "K": "k", "L": "l", "M": "m", "N": "n", "NG": "ŋ", "P": "p", "R": "ɹ", "S": "s", "SH": "ʃ",
    "T": "t", "TH": "θ", "V": "v", "W": "w", "Y": "j", "Z": "z", "ZH": "ʒ",
    "DX": "ɾ", "PH": "pʰ", "TX": "tʰ", "KH": "kʰ",  # Allophones, which no dictionary entry has.
}  # fmt: skip
ASPIRATED = {"P": "PH", "T": "TX", "K": "KH"}
VOICELESS = {"P", "T", "K", "CH", "F", "TH", "S", "SH", "HH"}
SIBILANTS = {"S", "Z", "SH", "ZH", "CH", "JH"}
EDGE = "#"


def as_phones(phones: str | Sequence[str]) -> Phones:
    """Phones may be typed with spaces between them."""
    return tuple(phones.split() if isinstance(phones, str) else phones)


def is_vowel(phone: str) -> bool:
    """A vowel carries its stress: 1 for the main one, 2 for a lesser one and 0 for none."""
    return phone.endswith(("0", "1", "2"))


def unstressed(phone: str) -> str:
    return phone.rstrip("012")


def ipa(phones: str | Sequence[str]) -> str:
    """The phones in the International Phonetic Alphabet, without marks of stress."""
    try:
        return "".join(IPA.get(phone) or IPA[unstressed(phone)] for phone in as_phones(phones))
    except KeyError as error:
        raise NlpkitError(f"{error} is not an ARPAbet phone, such as K or AE1.") from None


def in_context(phones: str | Sequence[str]) -> list[tuple[str, str, str]]:
    """Each phone between its neighbours, with # for the edge of the word."""
    padded = (EDGE, *as_phones(phones), EDGE)
    return list(zip(padded, padded[1:], padded[2:]))


def allophone(before: str, phone: str, after: str) -> str:
    """Two rules of American English: flapping, as in city, and aspiration, as in top."""
    if phone in ("T", "D") and (is_vowel(before) or before == "R") and after.endswith("0"):
        return "DX"
    if phone in ASPIRATED and (before == EDGE or (before != "S" and after.endswith("1"))):
        return ASPIRATED[phone]
    return phone


def allophones(phones: str | Sequence[str]) -> Phones:
    """What is said for the phonemes of a dictionary entry."""
    return tuple(allophone(*context) for context in in_context(phones))

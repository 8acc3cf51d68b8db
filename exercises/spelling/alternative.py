"""The spelling lab solved another way, with patterns and fractions. It must get full marks too."""

import re
from fractions import Fraction


def edits(word: str, alphabet: str) -> dict:
    """Each string one edit away, with its slip. A later edit overwrites an earlier one."""
    found, marked = {}, "#" + word
    for i, here in enumerate(marked):
        pair = marked[i : i + 2]
        slips = [(here, here + letter) for letter in alphabet]
        slips += [(here, letter) for letter in alphabet if i]
        slips += [(pair, here)] + [(pair, pair[::-1])] * bool(i)
        for meant, typed in slips:
            found[(marked[:i] + typed + marked[i + len(meant) :])[1:]] = (meant, typed)
    found.pop(word, None)
    return found


def one_edit(word: str, alphabet: str) -> frozenset:
    return frozenset(edits(word, alphabet))


def find_slip(word: str, typed: str) -> tuple | None:
    return edits(word, typed).get(typed)


def learn_channel(mistakes: list) -> dict:
    text, channel = " ".join("#" + word for word, _ in mistakes), {}
    for _, slip in mistakes:
        channel[slip] = channel.get(slip, 0) + Fraction(1, len(re.findall(f"(?={slip[0]})", text)))
    return channel


def rank(candidates: dict, counts: dict, channel: dict, floor: float) -> list:
    size = sum(counts.values())
    scored = sorted((counts[w] / size * channel.get(s, floor), w) for w, s in candidates.items())
    return [[word, score / sum(s for s, _ in scored)] for score, word in reversed(scored)]


def soundex(word: str) -> str:
    table = str.maketrans("ABCDEFGHIJKLMNOPQRSTUVWXYZ", "0123012-02245501262301-202")
    digits = re.sub(r"(\d)(-*\1)+", r"\1", word.upper().translate(table))
    return (word[0].upper() + re.sub("[-0]", "", digits[1:])).ljust(4, "0")[:4]

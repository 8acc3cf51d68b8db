"""The Porter lab solved another way, with regular expressions. It must get full marks too."""

import re
from itertools import combinations


def pattern_of(word: str) -> str:
    def consonant(i: int) -> bool:
        return (i == 0 or not consonant(i - 1)) if word[i] == "y" else word[i] not in "aeiou"

    return "".join("VC"[consonant(i)] for i in range(len(word)))


def facts(stem: str, pattern: str) -> dict:
    pattern = pattern[: len(stem)]
    return {
        "*o": bool(re.search("CVC$", pattern) and re.search("[^wxy]$", stem)),
        "*d": bool(re.search("CC$", pattern) and re.search(r"(.)\1$", stem)),
        "*v*": bool(re.search("V", pattern)),
        "m": len(re.findall("V+C+", pattern)),
    }


def apply_step(word: str, pattern: str, rules: list) -> str:
    by_suffix = {rule[0]: rule for rule in rules}
    for cut in range(len(word)):
        if word[cut:] in by_suffix:
            _, replacement, least_m, letters = by_suffix[word[cut:]]
            if letters and not re.search(f"[{letters}]$", word[:cut]):
                return word
            return word[:cut] + replacement if facts(word[:cut], pattern)["m"] >= least_m else word
    return word


def step_1b(word: str, pattern: str) -> str:
    stem, suffix = re.fullmatch("(.*?)(eed|ed|ing|)", word).groups()
    known = facts(stem, pattern)
    if suffix == "eed" and known["m"]:
        return stem + "ee"
    if suffix in ("", "eed") or not known["*v*"]:
        return word
    if re.search("(at|bl|iz)$", stem) or (known["m"] == 1 and known["*o"]):
        return stem + "e"
    return stem[:-1] if known["*d"] and stem[-1] not in "lsz" else stem


def step_5(word: str, pattern: str) -> str:
    known = facts(word[:-1], pattern)
    if word[-1:] == "e" and known["m"] > known["*o"]:
        word = word[:-1]
    return re.sub("ll$", "l", word) if facts(word, pattern)["m"] > 1 else word


def count_errors(stems: dict, lemmas: dict) -> list:
    same = [(stems[a] == stems[b], lemmas[a] == lemmas[b]) for a, b in combinations(stems, 2)]
    return [same.count(kind) for kind in [(True, True), (True, False), (False, True)]]

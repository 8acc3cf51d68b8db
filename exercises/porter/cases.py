"""Hidden cases for the Porter lab. The library is the oracle."""

from random import Random

from nlpkit import morphology
from nlpkit.checks import Task
from nlpkit.morphology.porter import cascade, ends_short, shape

ONSETS = ["", "b", "h", "r", "st", "tr", "y", "w"]
NUCLEI = ["a", "e", "i", "o", "u", "y", "ee", "ai"]
CODAS = ["", "p", "t", "n", "s", "l", "w", "x", "y", "z", "ll", "ss", "zz", "tt", "nn", "bl", "nd"]
RULES = [
    ("ent", "", 2, ""),
    ("ement", "", 2, ""),
    ("ment", "", 2, ""),
    ("ion", "", 2, "st"),
    ("ation", "ate", 1, ""),
    ("ate", "", 2, ""),
    ("s", "", 0, ""),
    ("ss", "ss", 0, ""),
    ("ness", "", 1, ""),
    ("er", "", 0, "nt"),
]


def invented(rng: Random, size: int) -> str:
    syllables = range(rng.randint(1, 1 + size // 3))
    return "".join(rng.choice(part) for _ in syllables for part in (ONSETS, NUCLEI, CODAS))


def with_pattern(word: str) -> tuple:
    return word, shape(word)


def listed(words: str) -> list:
    return [with_pattern(word) for word in ["", *words.split()]]


def facts_of(stem: str, pattern: str) -> dict:
    return {
        "m": morphology.measure(stem),
        "*v*": "V" in pattern,
        "*d": pattern.endswith("CC") and stem[-1] == stem[-2],
        "*o": ends_short(stem),
    }


def after_rules(word: str, _: str, rules: list) -> str:
    matching = [rule for rule in rules if word.endswith(rule[0])]
    if not matching:
        return word
    suffix, replacement, least_m, letters = max(matching, key=lambda rule: len(rule[0]))
    stem = word.removesuffix(suffix)
    holds = morphology.measure(stem) >= least_m and (not letters or stem[-1:] in list(letters))
    return stem + replacement if holds else word


def random_step(rng: Random, size: int) -> tuple:
    rules = rng.sample(RULES, 2 + size)
    return *with_pattern(invented(rng, size) + rng.choice(rules)[0]), rules


def after_steps(word: str, *steps: str) -> str:
    return list(cascade(word, steps))[-1][-1]


def errors_of(stems: dict, lemmas: dict) -> tuple:
    found = morphology.conflation_errors(stems.__getitem__, lemmas)
    return len(found.right), len(found.overstemmed), len(found.understemmed)


def random_families(rng: Random, size: int) -> tuple:
    words = [invented(rng, 1) for _ in range(2 + size)]
    stems = {word: rng.choice("abc") for word in words}
    return stems, {word: rng.choice("abc") for word in rng.sample(words, len(words))}


TASKS = {
    "pattern_of": Task(
        shape,
        edge_cases=[(word,) for word, _ in listed("a y by toy yes yak queue sayyid flyy")],
        generate=lambda rng, size: (invented(rng, size),),
    ),
    "facts": Task(
        facts_of,
        edge_cases=listed(
            "a t at by tr tree oats hop snow box toy fail hiss sayy flyy private oaten"
        ),
        generate=lambda rng, size: with_pattern(invented(rng, size)),
    ),
    "apply_step": Task(
        after_rules,
        edge_cases=[
            ("cats", "CVCC", []),
            *(
                (*case, RULES)
                for case in listed(
                    "s er tree caress assess sisters cement agreement replacement payment opinion "
                    "adjustment adoption decision relation generation goodness"
                )
            ),
        ],
        generate=random_step,
    ),
    "step_1b": Task(
        lambda word, _: after_steps(word, "1b", "1b repair"),
        edge_cases=listed(
            "ed ing eed feed agreed bled sing hop cat add crying hoped hopping falling hissing "
            "fizzed seeing filing failing snowed boxed opened conflated troubled realized singing "
            "needing cooeed"
        ),
        generate=lambda rng, size: with_pattern(
            invented(rng, size) + rng.choice(["ed", "ing", "ed", "ing", "eed", "ated", ""])
        ),
    ),
    "step_5": Task(
        lambda word, _: after_steps(word, "5a", "5b"),
        edge_cases=listed(
            "e the tree ate rate cease probate roll controll gazelle belle awe howe agree possess"
        ),
        generate=lambda rng, size: with_pattern(
            invented(rng, size) + rng.choice(["e", "e", "ll", "lle", ""])
        ),
    ),
    "count_errors": Task(
        errors_of,
        edge_cases=[
            ({}, {}),
            ({"go": "go"}, {"go": "go"}),
            ({"go": "go", "went": "went"}, {"go": "go", "went": "go"}),
            ({"new": "new", "news": "new"}, {"new": "new", "news": "news"}),
            (
                dict.fromkeys(["try", "tries", "tried"], "tri"),
                dict.fromkeys(["try", "tries", "tried"], "try"),
            ),
            (
                {"cat": "cat", "cats": "cat", "dog": "dog"},
                {"dog": "dog", "cat": "cat", "cats": "cat"},
            ),
        ],
        generate=random_families,
    ),
}

"""Hidden cases for the spelling lab. The library is the oracle."""

from itertools import pairwise, product
from random import Random

from nlpkit import spelling
from nlpkit.checks import Task
from nlpkit.checks.verdicts import equal
from nlpkit.spelling.channel import slips

WORDS = ["all", "ball", "label", "bell", "able", "eel", "baa", "lab", "bee"]


def random_word(rng: Random, size: int, letters: str) -> str:
    return "".join(rng.choices(letters, k=rng.randint(1, size)))


def neighbours(word: str, alphabet: str) -> set:
    """By brute force. The word's own letters are all in the alphabet."""
    lengths = range(max(0, len(word) - 1), len(word) + 2)
    strings = ("".join(letters) for n in lengths for letters in product(alphabet, repeat=n))
    return {s for s in strings if spelling.edit_distance(word, s, transposition=1) == 1}


def slip_between(word: str, typed: str) -> tuple | None:
    if spelling.edit_distance(word, typed, transposition=1) != 1:
        return None
    [(kind, meant, got)] = slips(word, typed)
    return (meant[-1], got[-1]) if kind == "substitution" else (meant, got)


def mistyped(rng: Random, word: str) -> str:
    i, letter = rng.randrange(len(word) + 1), rng.choice("abel")
    head, tail = word[:i], word[i:]
    endings = [tail[1:], letter + tail, letter + tail[1:], tail[:2][::-1] + tail[2:]]
    typed = head + rng.choice(endings)
    return typed if typed != word else mistyped(rng, word)


def random_typo(rng: Random, size: int) -> tuple:
    word = random_word(rng, size, "abel")
    typed = mistyped(rng, word)
    return word, mistyped(rng, typed) if rng.random() < 0.25 else typed


def mistakes(*pairs: tuple) -> tuple:
    return ([(word, slip_between(word, typed)) for word, typed in pairs],)


def random_mistakes(rng: Random, size: int) -> tuple:
    return mistakes(*((word, mistyped(rng, word)) for word in rng.choices(WORDS, k=size)))


def channel_of(listed: list) -> dict:
    if not listed:
        return {}
    chances = spelling.Channel.train((word, "") for word, _ in listed).chances
    made = [slip for _, slip in listed]
    return {slip: made.count(slip) / chances[slip[0]] for slip in made}


def ranking(candidates: dict, counts: dict, channel: dict, floor: float) -> list:
    products = [(w, counts[w] * channel.get(slip, floor)) for w, slip in candidates.items()]
    total = sum(p for _, p in products)
    return sorted(((word, p / total) for word, p in products), key=lambda pair: -pair[1])


def is_ranking(got: list, right: list, *_: object) -> bool:
    in_order = all(a >= b - 1e-12 for (_, a), (_, b) in pairwise(got))
    return len(got) == len(right) and in_order and equal(dict(got), dict(right))


def random_candidates(rng: Random, size: int) -> tuple:
    words = rng.sample(WORDS, 2 + size // 2)
    candidates = {word: slip_between(word, mistyped(rng, word)) for word in words[1:]}
    channel = {slip: rng.randint(1, 20) / 100 for slip in candidates.values() if rng.random() < 0.7}
    return (
        candidates,
        {word: rng.randint(1, 50) for word in words},
        channel,
        rng.choice([0.001, 0.05]),
    )


CAAT = {"cat": ("a", "aa"), "cart": ("r", "a"), "coat": ("o", "a")}
COUNTS = {"cat": 50, "cart": 20, "coat": 10, "dog": 20}
TYPOS = [
    ("", ""),
    ("", "a"),
    ("a", ""),
    ("cat", "cat"),
    ("cat", "at"),
    ("cat", "bat"),
    ("cat", "cats"),
    ("cat", "cta"),
    ("hello", "helo"),
    ("until", "untill"),
    ("form", "fron"),
    ("cat", "oct"),
    ("cat", "abt"),
    ("cat", "acts"),
    ("cat", "cog"),
    ("cat", "c"),
]
NAMES = ["A", "lee", "Pfister", "Ashcraft", "Tymczak", "JACKSON", "Honeyman", "Washington", "Sykes"]
NAMES += ["Wright", "Isaac"]

TASKS = {
    "one_edit": Task(
        neighbours,
        edge_cases=[("", "ab"), ("a", "a"), ("aa", "ab"), ("ab", "ab"), ("aña", "añ")],
        generate=lambda rng, size: (random_word(rng, 1 + size // 3, "abc"), "abc"),
        count=16,
    ),
    "find_slip": Task(slip_between, edge_cases=TYPOS, generate=random_typo),
    "learn_channel": Task(
        channel_of,
        edge_cases=[
            mistakes(),
            mistakes(("baaa", "baa")),
            mistakes(("eel", "el"), ("eel", "eal"), ("bee", "ee")),
            mistakes(("all", "al"), ("ball", "bal"), ("bell", "abell")),
        ],
        generate=random_mistakes,
    ),
    "rank": Task(
        ranking,
        edge_cases=[
            ({}, COUNTS, {}, 0.01),
            (CAAT, COUNTS, {}, 0.01),
            (CAAT, COUNTS, {("o", "a"): 0.2, ("r", "a"): 0.001}, 0.01),
            (CAAT, dict.fromkeys(CAAT, 1), {}, 0.5),
        ],
        generate=random_candidates,
        judge=is_ranking,
    ),
    "soundex": Task(
        spelling.soundex,
        edge_cases=[(name,) for name in NAMES],
        generate=lambda rng, size: (random_word(rng, 2 + size, "aeyhwbpcksdtlmnrSB"),),
    ),
}

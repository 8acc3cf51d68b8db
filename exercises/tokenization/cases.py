"""Hidden cases for the tokenization lab. Tasks 1 and 2 have rules of their own, put as patterns."""

from collections import Counter
from itertools import pairwise
from random import Random

import regex

from nlpkit import text
from nlpkit.checks import Task

PLAIN = r"[\p{L}\p{M}\p{N}]"
TOKEN = regex.compile(rf"(?:{PLAIN}|(?<={PLAIN})['’](?={PLAIN})|(?<=\d)[.,](?=\d))+|\S")
SCRAPS = ["the", "The", "cat", "s", "café", "किताब", "है", "3", "50", "१२", *"''’..,,-_?।$"]


def tokens_of(raw: str) -> list:
    return [(match[0], match.start()) for match in TOKEN.finditer(raw)]


def random_text(rng: Random, size: int) -> tuple:
    gaps = ["", "", "", " ", " ", "  ", "\n"]
    return ("".join(rng.choice(SCRAPS) + rng.choice(gaps) for _ in range(2 + size)),)


def sentences_of(tokens: list, abbreviations: set) -> list:
    def kind(before: str, token: str) -> str:
        if token == "." and before.lower() in abbreviations:
            return "w"
        return "s" if token in {".", "?", "!", "।"} else "c" if token in {"”", ")"} else "w"

    kinds = "".join(kind(*pair) for pair in pairwise(["", *tokens]))
    return [tokens[m.start() : m.end()] for m in regex.finditer("[wc]*s[sc]*|[wc]+", kinds)]


def random_tokens(rng: Random, size: int) -> tuple:
    tokens = ["Dr", "etc", "Rao", "left", "we", "गए", *"...?!।”)(,"]
    return rng.choices(tokens, k=2 + size), set(rng.sample(["dr", "etc", "mr"], 2))


def spelling(rng: Random, length: int) -> str:
    return "".join(rng.choices("aabn", k=length))


def random_unspaced(rng: Random, size: int) -> tuple:
    words = [spelling(rng, rng.randint(1, 4)) for _ in range(2 + size)]
    return "".join(rng.choices([*words, "x"], k=1 + size // 2)), set(words)


def commonest(corpus: list) -> tuple | None:
    pairs = Counter(pair for symbols, n in corpus for pair in [*pairwise(symbols)] * n)
    return max(sorted(pairs), key=pairs.get, default=None)


def random_corpus(rng: Random, size: int) -> tuple:
    def word() -> list:
        return [*rng.choices(["a", "b", "n", "an"], k=rng.randint(1, 4)), "_"]

    return ([(word(), rng.randint(1, 5)) for _ in range(1 + size // 2)],)


def replayed(symbols: list, merges: list) -> list:
    for pair in merges:
        symbols = text.bpe.merge(symbols, tuple(pair))
    return symbols


def random_merges(rng: Random, size: int) -> tuple:
    words = [spelling(rng, 2 + size) for _ in range(3)]
    return [*rng.choice([words[0], spelling(rng, 2 + size)]), "_"], text.learn_bpe(
        words, size
    ).merges


TEXTS = [
    "",
    " \n\t",
    "Go",
    "no no  no",
    "isn’t O'Neill's",
    "'tis the boys' toy",
    "boys'",
    "1,299.50, or 3.",
    "end.Next,one .5",
    ".5 or 3",
    "'tis so",
    "5²,6²",
    "What?!...",
    "well-known a_b",
    "मुझे किताब दो।",
    "cafe\u0301\u00a0noir",
]
PARAGRAPHS = [
    "",
    "Hello",
    "Go . Stop .",
    "Dr . Rao left . Bye",
    "Is he a dr ? Yes .",
    "What ? ! No . . . Yes",
    "( “ Go . ” ) We went .",
    "( so ) it is .",
    "वह गया । मैं आया ।",
    ". Ask the dr",
]

TASKS = {
    "tokenize": Task(tokens_of, edge_cases=[(raw,) for raw in TEXTS], generate=random_text),
    "split_sentences": Task(
        sentences_of,
        edge_cases=[(paragraph.split(), {"dr"}) for paragraph in PARAGRAPHS],
        generate=random_tokens,
    ),
    "max_match": Task(
        lambda unspaced, dictionary: text.max_match(unspaced, dictionary).words,
        edge_cases=[
            ("", {"a"}),
            ("ab", set()),
            ("cat", {"cat"}),
            ("Thecat", {"the", "cat"}),
            ("canon", {"can", "canon", "on"}),
            ("themendine", {"the", "theme", "men", "dine"}),
            ("antidisestablishmentarianism", {"anti", "antidisestablishmentarianism"}),
            ("我喜欢北京", {"我", "喜欢", "北", "北京"}),
        ],
        generate=random_unspaced,
    ),
    "best_pair": Task(
        commonest,
        edge_cases=[
            ([],),
            ([(["a"], 2), (["b"], 2)],),
            ([(["t", "o"], 1)],),
            ([(["o", "n"], 2), (["a", "t"], 2), (["t", "o"], 2)],),
            ([(["a", "b"], 1), (["a", "b", "c"], 1), (["x", "y"], 5)],),
            ([(["z", "z", "z"], 2), (["a", "b"], 3)],),
            ([(["x", "y"], 2), (["x", "y", "z"], 2), (["a", "b"], 3)],),
            ([(["ab", "c"], 1), (["a", "z"], 1)],),
        ],
        generate=random_corpus,
    ),
    "apply_merges": Task(
        replayed,
        edge_cases=[
            ([], [("a", "b")]),
            (["a", "b"], []),
            (["a", "b", "a"], [("a", "b")]),
            (["a", "a", "a"], [("a", "a")]),
            (["a", "n", "a", "n"], [("a", "n")]),
            (["a", "b", "c"], [("b", "c"), ("a", "b")]),
            (["a", "b", "c"], [("ab", "c"), ("a", "b")]),
            (["t", "h", "e", "r"], [("t", "h"), ("h", "e")]),
            (["ab", "c"], [("a", "bc")]),
        ],
        generate=random_merges,
    ),
}

"""Hidden cases for the morphology lab. The library is the oracle."""

from itertools import product
from random import Random

from nlpkit.automata import Transducer
from nlpkit.checks import CheckFailed, Task

LONGEST = 8  # Relations are compared on the pairs that have up to this many characters in all.
MOST_PATHS = 200_000


def entries(text: str) -> list[tuple]:
    """Entries are written `Start,ox,ox,End`, with spaces between."""
    return [tuple(entry.split(",")) for entry in text.split()]


def fst(finals: set, arcs: str) -> dict:
    """It starts in state 0. Arcs are written `0ab1`, and `_` stands for ε."""
    written = [(int(p), a.strip("_"), b.strip("_"), int(q)) for p, a, b, q in arcs.split()]
    return {"start": 0, "finals": finals, "arcs": written}


def machine(plain: dict) -> Transducer:
    return Transducer(plain["start"], plain["finals"], plain["arcs"])


def as_plain(transducer: Transducer) -> dict:
    number = {state: n for n, state in enumerate(transducer.states)}
    arcs = [(number[a.source], a.upper, a.lower, number[a.target]) for a in transducer.arcs]
    return {"start": 0, "finals": {number[state] for state in transducer.finals}, "arcs": arcs}


def is_split(plain: dict) -> bool:
    return all(len(arc) == 4 and len(arc[1]) <= 1 and len(arc[2]) <= 1 for arc in plain["arcs"])


def relation(plain: dict) -> set | None:
    """The short pairs of strings that a machine relates; None if there are absurdly many."""
    live = machine(plain).trim()
    paths = [(live.start, "", "")]
    seen = set(paths)
    for state, upper, lower in paths:
        for arc in live.arcs_from(state):
            path = arc.target, upper + arc.upper, lower + arc.lower
            if len(path[1] + path[2]) <= LONGEST and path not in seen:
                seen.add(path)
                paths.append(path)
        if len(paths) > MOST_PATHS:
            return None
    return {(upper, lower) for state, upper, lower in paths if state in live.finals}


def same_relation(got: dict, right: dict, *_: object) -> bool:
    yours, ours = relation(got), relation(right)
    if yours is not None and ours is not None and yours != ours:
        pair = min(yours ^ ours, key=lambda pair: (len("".join(pair)), pair))
        verdict = "should not relate" if pair in yours else "should relate"
        raise CheckFailed(f"The machine {verdict} {pair[0]!r} to {pair[1]!r}.")
    return is_split(got) and yours == ours


def random_lexicon(rng: Random, size: int) -> list[tuple]:
    """An entry that goes back, or stays in its class, always has letters."""
    classes, lexicon = ["Start", "Stem", "End"], []
    for source in [0, 1, *rng.choices([0, 0, 1, 1, 2], k=size // 2 + 1)]:
        target = min(source + 1, 2) if rng.random() < 0.7 else rng.randrange(3)
        upper = "".join(rng.choices("XY", k=rng.randint(0, 2)))
        lower = "".join(rng.choices("ab", k=rng.randint(int(target <= source), 2)))
        lexicon.append((classes[source], upper, lower, classes[target]))
    return lexicon


def lexicon_and_word(rng: Random, size: int) -> tuple:
    lexicon = random_lexicon(rng, size)
    words = sorted({lower for _, lower in relation(spelt_out(lexicon)) if len(lower) <= 4})
    return lexicon, rng.choice([*words, "ab"])


def whole_entries(lexicon: list) -> Transducer:
    return Transducer("Start", ["End"], lexicon)


def spelt_out(lexicon: list) -> dict:
    """Each entry reads all of its upper side, and then writes all of its lower."""
    arcs = []
    for n, (source, upper, lower, target) in enumerate(lexicon):
        pairs = [*((a, "") for a in upper), *(("", b) for b in lower)] or [("", "")]
        states = [source, *((n, i) for i in range(1, len(pairs))), target]
        arcs += [(p, *pair, q) for p, pair, q in zip(states, pairs, states[1:])]
    return as_plain(whole_entries(arcs))


def random_fst(rng: Random, size: int, uppers: str, lowers: str) -> dict:
    """An arc that writes without reading goes forward, and so do those that do neither."""
    last, arcs = 1 + size // 3, []
    for source in range(last + 1):
        for _ in range(rng.randint(2, 3)):
            target = rng.randint(0, last)
            upper = rng.choice(uppers + "_" * (target > source))
            arcs.append(f"{source}{upper}{rng.choice(lowers + '_')}{target}")
    return fst({last, rng.randint(0, last)}, " ".join(arcs))


def fst_and_text(rng: Random, size: int) -> tuple:
    return random_fst(rng, size, "ab", "xy"), "".join(rng.choices("ab", k=rng.randint(1, 4)))


def rule_machine(alphabet: str, left: str, letter: str, right: str) -> dict:
    """It waits to see the right context: 1 is after the left context, and 2 after its ^."""
    arcs = []
    for state, char in product(range(3), alphabet):
        target = 2 if (state, char) == (1, "^") else int(char in left)
        if state == 2 and char in right:
            arcs += [(2, char, letter, char), (char, "", char, target)]
        else:
            arcs.append((state, char, char, target))
    return as_plain(Transducer(0, range(3), arcs))


def same_rule(got: dict, right: dict, alphabet: str, left: str, _: str, context: str) -> bool:
    """Try all the short strings, and all that have two boundaries between three characters."""
    texts = ["".join(text) for n in range(4) for text in product(alphabet, repeat=n)]
    texts += ["^".join(text) for text in product(alphabet, repeat=3)]
    texts += [f"{a}{b}^{c}{a}" for a, b, c in product(alphabet, left, context)]
    texts += [f"{a}^{b}{c}" for a, b, c in product(left, alphabet, context)]
    texts += [f"{a}{b}^{c}" for a, b, c in product(left, alphabet, context)]
    ours, theirs = machine(right), machine(got)
    for text in texts:
        if (given := theirs.transduce(text)) != (wanted := ours.transduce(text)):
            raise CheckFailed(f"For {text!r} your machine writes {given}, not {wanted}.")
    return is_split(got)


def random_rule(rng: Random, size: int) -> tuple:
    letters = rng.sample("acekmsxz", 2 + size // 5)
    left, right = ("".join(rng.sample(letters, rng.randint(1, 2))) for _ in range(2))
    return "".join(letters) + "^", left, rng.choice(letters), right


TASKS = {
    "analyses": Task(
        lambda lexicon, word: set(whole_entries(lexicon).invert().transduce(word)),
        edge_cases=[
            ([], ""),
            (entries("Start,X,,End"), ""),
            (entries("Start,X,a,End"), "ab"),
            (entries("Start,X,a,Noun Noun,Y,s,End"), "a"),
            (entries("Start,X,a,Noun Noun,Y,,End"), "a"),
            (entries("Start,X,a,Noun Start,YY,ab,End Noun,Z,b,End"), "ab"),
            (entries("Start,X,a,Noun Noun,Y,a,End"), "aa"),
            (entries("Start,X,a,End End,Y,b,Start"), "aba"),
            (entries("Start,कमरा,कमर,Noun Noun,+PL,े,End"), "कमरे"),
        ],
        generate=lexicon_and_word,
    ),
    "transduce": Task(
        lambda plain, text: set(machine(plain).transduce(text)),
        edge_cases=[
            (fst({0}, ""), ""),
            (fst({1}, "0a_1"), "a"),
            (fst({1}, "0ax1"), "aa"),
            (fst({2}, "0ax1 1ax2"), "a"),
            (fst({1}, "0ax1 0ay1"), "a"),
            (fst({1, 2}, "0ax1 1_y2"), "a"),
            (fst({2}, "0__1 1__0 1ax2"), "a"),
            (fst({2}, "0_x1 1ay2"), "a"),
            (fst({0}, "0a_0"), "aaa"),
        ],
        generate=fst_and_text,
    ),
    "lexicon_fst": Task(
        spelt_out,
        edge_cases=[
            ([],),
            (entries("Start,,,End"),),
            (entries("Start,XYZ,a,End"),),
            (entries("Start,X,abc,End"),),
            (entries("Start,ab,ab,End Start,cd,cd,End"),),
            (entries("Start,ab,ab,End Start,ab,cd,End"),),
            (entries("Start,ab,ab,Noun Start,c,c,End Noun,ab,ab,End"),),
            (entries("Start,a,a,End End,,b,Start"),),
            # State 11 of entry 1 is not state 1 of entry 11.
            (entries("Start,abcdefghijklm,,End " * 2 + "Start,XY,,End " * 10),),
        ],
        generate=lambda rng, size: (random_lexicon(rng, size),),
        judge=same_relation,
        count=24,
    ),
    "insertion_rule": Task(
        rule_machine,
        edge_cases=[("se^", "s", "e", "s"), ("ck^ei", "c", "k", "ei"), ("^xse", "xs", "e", "s")],
        generate=random_rule,
        judge=same_rule,
        count=3,
    ),
    "compose": Task(
        lambda first, second: as_plain(machine(first).compose(machine(second))),
        edge_cases=[
            (fst({0}, ""), fst({0}, "")),
            (fst({0}, ""), fst(set(), "")),
            (fst({1}, "0ab1"), fst({1}, "0bc1")),
            (fst({1}, "0ab1"), fst({1}, "0ac1")),
            (fst({1}, "0a_1"), fst({0}, "")),
            (fst({0}, ""), fst({1}, "0_c1")),
            (fst({2}, "0a_1 1b_2"), fst({1}, "0_c1")),
            (fst({1}, "0_b1"), fst({1}, "0b_1")),
            (fst({0}, "0ab0"), fst({0}, "0bc1 1bd0")),
            (fst({1}, "0ab1"), fst({1}, "0bc1 0bd1")),
        ],
        generate=lambda rng, size: (
            random_fst(rng, size, "ab", "mn"),
            random_fst(rng, size, "mn", "xy"),
        ),
        judge=same_relation,
        count=24,
    ),
}

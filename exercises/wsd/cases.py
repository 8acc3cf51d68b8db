"""Hidden cases for the sense disambiguation lab. The library is the oracle where it can be."""

from random import Random

from nlpkit import semantics
from nlpkit.checks import Task
from nlpkit.semantics import bootstrapping
from nlpkit.semantics.bootstrapping import Rule

WORDS = ["bass", "river", "caught", "boat", "band", "plays", "low", "the", "a", "in"]
FEATURES = ["near river", "near boat", "near band", "near low", "a _", "the _", "_ solo", "_ in"]
SENSES = ["fish", "music", "beer"]
STOP = {"the", "a", "in"}


def lesk_case(sentence: str, **glosses: str) -> tuple:
    return "bass", sentence.split(), {s: gloss.split() for s, gloss in glosses.items()}, STOP


def random_lesk_case(rng: Random, size: int) -> tuple:
    def phrase() -> str:
        words = rng.choices(WORDS, k=2 + size)
        return " ".join(word.title() if rng.random() < 0.2 else word for word in words)

    return lesk_case(phrase(), **{sense: phrase() for sense in SENSES[: 2 + size // 5]})


def scores_of(word: str, sentence: list, glosses: dict, stop_words: set) -> dict:
    texts = {sense: " ".join(gloss) for sense, gloss in glosses.items()}
    lesk = semantics.Lesk.simplified(word, texts, stop_words=stop_words)
    return lesk.disambiguate(sentence).scores


def features_of(words: list, position: int, window: int, stop_words: set) -> set:
    placed = [(n - position, word) for n, word in enumerate(words) if n != position]
    near = {f"near {w}" for gap, w in placed if abs(gap) <= window and w not in stop_words}
    return near | {f"{w} _" if gap < 0 else f"_ {w}" for gap, w in placed if abs(gap) == 1}


def random_usage(rng: Random, size: int) -> tuple:
    words = rng.choices(WORDS, k=1 + size)
    return words, rng.randrange(len(words)), rng.randint(1, 4), STOP


def rules_of(contexts: list, labels: list, threshold: float) -> list:
    rules = bootstrapping.learn_rules(contexts, labels, threshold)
    return [(rule.feature, rule.sense, rule.strength) for rule in rules]


def random_contexts(rng: Random, size: int) -> list:
    """Under 13, so that two rules can have the same strength only by having the same counts."""
    return [set(rng.sample(FEATURES, rng.randint(1, 3))) for _ in range(1 + size)]


def random_labelling(rng: Random, size: int) -> tuple:
    contexts = random_contexts(rng, size)
    labels = rng.choices([*SENSES, None], weights=[4, 2, 1, 2], k=len(contexts))
    return contexts, labels, rng.choice([0.5, 1, 3, 4])


def random_rules(rng: Random, size: int) -> list:
    chosen = rng.sample(FEATURES, size)
    return [(feature, rng.choice(SENSES), 9 - n / 2) for n, feature in enumerate(chosen)]


def few_of(rules: list, quota: int) -> list:
    kept = {rule.feature for rule in bootstrapping.first_few(as_rules(rules), quota)}
    return [rule for rule in rules if rule[0] in kept]


def as_rules(rules: list) -> list[Rule]:
    return [Rule(feature, sense) for feature, sense, _ in rules]


def labels_of(contexts: list, seeds: dict, rules: list) -> list:
    def label(context: set, rule: Rule | None) -> str | None:
        if seeded := {seeds[feature] for feature in context & seeds.keys()}:
            return seeded.pop() if len(seeded) == 1 else None
        return rule.sense if rule else None

    return list(map(label, contexts, bootstrapping.apply_rules(as_rules(rules), contexts)))


def random_round(rng: Random, size: int) -> tuple:
    seeds = {feature: rng.choice(SENSES) for feature in rng.sample(FEATURES, 2)}
    return random_contexts(rng, size), seeds, random_rules(rng, size)


RULES = [
    ("near low", "music", 6.0),
    ("near boat", "fish", 5.0),
    ("a _", "fish", 4.5),
    ("_ in", "fish", 4.4),
    ("_ solo", "music", 4.1),
]
SEEDS = {"near river": "fish", "near lake": "fish", "near band": "music"}

TASKS = {
    "lesk_scores": Task(
        scores_of,
        edge_cases=[
            lesk_case("", fish="river", music=""),
            lesk_case("bass", fish="river bass", music="low"),
            lesk_case("the bass", fish="the river", music="low"),
            lesk_case("River bass", fish="river", music="low"),
            lesk_case("river bass", fish="River", music="low"),
            lesk_case("The Bass", fish="The Bass", music="low"),
            lesk_case("low low bass", fish="river", music="low low low"),
        ],
        generate=random_lesk_case,
    ),
    "features": Task(
        features_of,
        edge_cases=[
            (["bass"], 0, 1, STOP),
            (["bass", "plays"], 0, 1, STOP),
            (["low", "bass"], 1, 1, STOP),
            (["the", "bass", "in"], 1, 1, STOP),
            (["low", "bass", "plays", "in", "a", "band"], 1, 3, STOP),
            (["bass", "caught", "bass"], 0, 2, STOP),
            (["band", "caught", "a", "bass", "in", "river", "boat"], 3, 2, STOP),
        ],
        generate=random_usage,
    ),
    "learn_rules": Task(
        rules_of,
        edge_cases=[
            ([], [], 1),
            ([{"a _"}], [None], 1),
            ([{"a _"}], ["fish"], 3),
            ([{"a _"}], ["fish"], 4),
            ([{"a _"}] * 3, ["fish", "fish", None], 4),
            ([{"a _"}] * 5, ["fish", "fish", "fish", "music", "beer"], 0.5),
            ([{"near low"}, {"near boat"}, {"the _"}, {"the _"}], ["fish", *["music"] * 3], 1),
        ],
        generate=random_labelling,
    ),
    "first_few": Task(
        few_of,
        edge_cases=[([], 2), (RULES, 0), (RULES, 1), (RULES, 2), (RULES, 9)],
        generate=lambda rng, size: (random_rules(rng, size), rng.randint(1, 3)),
    ),
    "label_all": Task(
        labels_of,
        edge_cases=[
            ([], SEEDS, RULES),
            ([set(), {"near river"}], SEEDS, []),
            ([{"near low", "near boat", "a _"}], {}, RULES),
            ([{"near river", "near low"}], SEEDS, RULES),
            ([{"near river", "near lake"}], SEEDS, RULES),
            ([{"near river", "near band", "near low"}], SEEDS, RULES),
        ],
        generate=random_round,
    ),
}

"""Problems for module 2. Each function makes one attempt, and gives None for a poor problem."""

import math
from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from random import Random

from nlpkit import tagging, viz
from nlpkit.ngrams import NgramModel
from nlpkit.practice.blanks import Number, Words
from nlpkit.practice.problems import Problem, Sheet
from nlpkit.practice.tenths import tenths
from nlpkit.tagging.trellis import CellStep
from nlpkit.viz.markup import quoted, subscript
from nlpkit.viz.ngrams.working import P

LITTLE_LANGUAGES = [  # Subjects, verbs, adjectives and objects.
    ("we they farmers", "grow sell eat", "fresh good", "maize beans rice"),
    ("i you students", "read write need", "short old", "books poems letters"),
    ("cats dogs we", "chase see like", "small brown", "birds mice hens"),
    ("children they i", "sing hear learn", "new long", "songs stories rhymes"),
]
HIDDEN_WORLDS = [  # States, and what they emit.
    ("Dry Wet", "walk bus taxi"),
    ("Noun Verb", "fish swim book"),
    ("Calm Busy", "tea water coffee"),
    ("Hot Cold", "juice soup tea"),
]


def ngrams(rng: Random) -> Problem | None:
    return _bigrams(rng, "mle", unseen=0, how="Use no smoothing.")


def smoothing(rng: Random) -> Problem | None:
    how = "Use add-one smoothing, where V counts the different words and </s>, but not <s>."
    return _bigrams(rng, "add-one", unseen=2, how=how)


def _bigrams(rng: Random, method: str, unseen: int, how: str) -> Problem | None:
    classes = [words.split() for words in rng.choice(LITTLE_LANGUAGES)]
    sentence, *corpus = ([rng.choice(words) for words in classes] for _ in range(6))
    corpus[1].pop(2)  # Not every sentence has an adjective, or an object.
    corpus[3] = corpus[3][:2]
    vocabulary = {word for words in corpus for word in words}
    if len({*map(tuple, [sentence, *corpus])}) < 6 or not vocabulary.issuperset(sentence):
        return None
    seen = {pair for words in corpus for pair in pairwise(words)}
    if sum(pair not in seen for pair in pairwise(sentence)) != unseen:
        return None
    size = len(vocabulary) + 1
    model = NgramModel.train(corpus, 2, method, exact=True, vocabulary_size=size)
    result = model.score(sentence)
    effort = sum(factor != 1 for factor in result.factors)
    if effort < 4 or len(set(result.factors)) < 3:
        return None
    names = [P(step.word, step.context) for step in result.steps] + ["P(sentence)"]
    values = [*result.factors, result.probability]
    rows: Sheet = [[name, Number(name, [n], p)] for n, (name, p) in enumerate(zip(names, values))]
    return Problem(
        f"Estimate a bigram model from this corpus, and find the probability of {quoted(sentence)}"
        f" with its markers <s> and </s>. {how}",
        {"Corpus": viz.table([f"<s> {' '.join(words)} </s>"] for words in corpus)},
        [[["", "Probability"], *rows]],
        result,
        effort,
    )


def forward(rng: Random) -> Problem | None:
    hmm, words = _hmm_and_words(rng)
    result = tagging.forward(hmm, words)
    total = Number("the total", [len(result.steps) - 1], result.probability)
    return Problem(
        f"Use the forward algorithm to find the probability that this HMM emits {quoted(words)}. "
        "There is no end state.",
        {"Model": hmm},
        [_trellis("α", words, result.table), [["", "Probability"], ["All paths", total]]],
        result,
        len(result.steps),
    )


def viterbi(rng: Random) -> Problem | None:
    hmm, words = _hmm_and_words(rng)
    result = tagging.viterbi(hmm, words)
    cells = [step for step in result.steps if isinstance(step, CellStep)]
    contests = [[way.value * way.transition for way in cell.arrivals] for cell in cells[2:]]
    contests.append(list(result.table[-1].values()))
    is_tied = any(math.isclose(*rivals, rel_tol=0.05) for rivals in contests)
    if is_tied or result.path is None or len(set(result.path)) < 2:
        return None
    path = Words("the best path", range(len(cells), len(result.steps) + 1), result.path)
    return Problem(
        f"Use the Viterbi algorithm to find the likeliest states behind {quoted(words)}. "
        "There is no end state.",
        {"Model": hmm},
        [_trellis("v", words, result.table), [["", "States, in order"], ["Best path", path]]],
        result,
        len(cells),
    )


def _hmm_and_words(rng: Random) -> tuple[tagging.HMM, list[str]]:
    states, words = (names.split() for names in rng.choice(HIDDEN_WORLDS))
    uneven = partial(tenths, rng, cuts=[1, 2, 3, 4, 6, 7, 8, 9])
    while True:  # States that behave alike would leave nothing to work out.
        moves, says = ({q: uneven(names) for q in states} for names in (states, words))
        if all(table[states[0]] != table[states[1]] for table in (moves, says)):
            return tagging.HMM(uneven(states), moves, says), rng.sample(words, 3)


def _trellis(letter: str, words: list[str], table: Sequence[dict]) -> Sheet:
    """The solution fills it a column at a time."""
    states = list(table[0])

    def cell(t: int, state: str) -> Number:
        frame = t * len(states) + states.index(state)
        return Number(f"{letter}{subscript(t + 1)}({state})", [frame], table[t][state])

    return [[letter, *words], *([q, *(cell(t, q) for t in range(len(words)))] for q in states)]

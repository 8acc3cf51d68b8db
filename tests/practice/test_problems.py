"""For 200 seeds of every topic: the problem is sound, its key is accepted, and no other is."""

import math
import re
from collections import Counter
from fractions import Fraction
from itertools import product
from random import Random

import nltk
import pytest
from nltk.stem import PorterStemmer

from nlpkit import NlpkitError, grammar, parsing, practice, viz
from nlpkit.practice.blanks import Members, NormalForm, Number
from tests.support.pictures import NASTY, text_of

SEEDS = range(200)


@pytest.fixture(
    scope="module",
    params=[
        pytest.param(t, marks=pytest.mark.xdist_group(f"practice-{t}")) for t in practice.TOPICS
    ],
)
def topic(request):
    return request.param


@pytest.fixture(scope="module")
def problems(topic):
    return [practice.problem(topic, seed) for seed in SEEDS]


def changed(blank):
    if isinstance(blank, Number):
        return str(blank.value + 1 if isinstance(blank.value, int) else blank.value * 11 / 10)
    if isinstance(blank, Members):
        return " ".join(sorted(blank.members)[1:]) or ("-" if blank.members else "S")
    if isinstance(blank, NormalForm):  # The empty string is in none of these languages.
        shortest = grammar.language(blank.grammar, 5)[0]
        doubled = f"Z -> {blank.grammar.start} {blank.grammar.start}\n"
        assert shortest
        return doubled + blank.key
    return " ".join([*blank.words, "x"])


def test_the_key_is_accepted_and_a_changed_key_is_refused_at_that_cell(problems):
    rng = Random(0)
    for number, problem in enumerate(problems):
        assert problem.check(problem.key).is_right
        for blank in problem.blanks if number < 10 else [rng.choice(problem.blanks)]:
            verdict = problem.check(problem.key | {blank.name: changed(blank)})
            assert (verdict.is_right, verdict.cell) == (False, blank.name)


def test_the_reason_given_for_a_cell_arrives_at_its_answer(problems):
    for problem in problems[:40]:
        for blank in problem.blanks:
            why = " ".join(problem.working[frame] for frame in blank.frames)
            if isinstance(blank, Number):
                written = re.findall(r"\d+/\d+|\d*\.?\d+(?:e-\d+)?", why)
                assert any(
                    math.isclose(Fraction(n), blank.value, rel_tol=0.006) for n in written
                ), why
            elif not isinstance(blank, NormalForm):
                parts = blank.members if isinstance(blank, Members) else blank.words
                assert all(part in why for part in parts), (blank, why)


def test_problems_differ_and_are_about_equally_hard(problems):
    assert len({(problem.question, str(problem.key)) for problem in problems}) >= 100
    efforts = [problem.effort for problem in problems]
    assert max(efforts) <= 1.34 * min(efforts)
    assert all(2 <= len(problem.blanks) == len(problem.key) <= 20 for problem in problems)


def test_problems_draw_and_repeat(topic, problems):
    assert problems[7].question in text_of(viz.picture(problems[7]))
    assert viz.picture(practice.problem(topic, 7)) == viz.picture(problems[7])


def test_any_text_in_any_cell_gets_a_verdict(problems):
    for name in problems[0].key:
        for text in [NASTY, "1/0", "1e999999", "9" * 5000, "नमस्ते", "{x", "Z ->", "nan"]:
            assert problems[0].check({name: text}).cell == name


def subset_is_sound(problem):
    nfa, dfa = problem.solution.nfa, problem.solution.automaton
    answers = [(nfa.accepts("".join(s)), dfa.accepts("".join(s))) for s in product("ab", repeat=4)]
    assert all(one == other for one, other in answers)
    assert len(dfa.states) == 4 and 0 < len(dfa.finals) < 4


def edit_distance_is_sound(problem):
    source, target, costs = problem.solution.source, problem.solution.target, problem.solution.costs
    assert 0 < int(problem.key["D[4,5]"]) == nltk.edit_distance(source, target, costs.substitution)


def porter_is_sound(problem):
    stem = PorterStemmer(PorterStemmer.ORIGINAL_ALGORITHM).stem(problem.solution.word)
    assert problem.blanks[-1].key == stem
    assert sum(step.before != step.after for step in problem.solution.steps) == 3


def rows_of(problem, title):
    rows = re.findall(r"<tr>(.*?)</tr>", problem.givens[title])
    return [[text_of(cell) for cell in re.findall(r"<t[dh]>(.*?)</t[dh]>", row)] for row in rows]


def bigrams_are_sound(problem, k):
    """Work it out afresh from what the student is shown."""
    corpus = [line.split() for [line] in rows_of(problem, "Corpus")]
    pairs = Counter(pair for line in corpus for pair in nltk.bigrams(line))
    words = Counter(word for line in corpus for word in line)
    sentence = ["<s>", *re.search("“(.*)”", problem.question)[1].split(), "</s>"]
    size = len(words) - 1
    factors = [Fraction(pairs[a, b] + k, words[a] + k * size) for a, b in nltk.bigrams(sentence)]
    assert 0 < Fraction(problem.key["P(sentence)"]) == math.prod(factors) < 1


def every_path(problem):
    hmm, words = problem.givens["Model"], problem.solution.words
    assert all(p > 0 for column in problem.solution.table for p in column.values())
    return {path: hmm.joint_probability(words, path) for path in product(hmm.states, repeat=3)}


def forward_is_sound(problem):
    assert problem.check({"the total": sum(every_path(problem).values())}).cell is None


def viterbi_is_sound(problem):
    (best, first), (_, second) = Counter(every_path(problem)).most_common(2)
    assert problem.key["the best path"] == " ".join(best) and first > 1.04 * second


def naive_bayes_is_sound(problem):
    _, *data = rows_of(problem, "Training data")
    scores = {}
    for label in {label for label, _ in data}:
        texts = [text for each, text in data if each == label]
        bag = " ".join(texts).split()
        likelihoods = [Fraction(bag.count(w) + 1, len(bag) + 6) for w in problem.solution.tokens]
        scores[label] = Fraction(len(texts), len(data)) * math.prod(likelihoods)
        assert Fraction(problem.key[f"the product for {label}"]) == scores[label]
    assert problem.key["the decision"] == max(scores, key=scores.get)
    assert len(set(scores.values())) == 2


def precision_recall_is_sound(problem):
    total, spam, flagged, wrongly = map(int, re.findall(r"\d+", problem.question))
    found = flagged - wrongly
    right = [
        (found, flagged),
        (found, spam),
        (2 * found, flagged + spam),
        (total - wrongly - spam + found, total),
    ]
    assert [*map(Fraction, problem.key.values())] == [Fraction(*each) for each in right]
    assert all(0 < blank.value < 1 for blank in problem.blanks)


def first_follow_is_sound(problem):
    rules, first = problem.givens["Grammar"], problem.solution.first
    assert all(blank.members for blank in problem.blanks)
    for symbol in rules.nonterminals:
        strings = grammar.language(grammar.Grammar(rules.rules, symbol), 3)
        assert {(words or ["ε"])[0] for words in strings} <= first[symbol]


def cnf_is_sound(problem):
    given, key = problem.givens["Grammar"], grammar.Grammar.from_text(problem.key["the grammar"])
    assert key.is_cnf and given.nullable and any(rule.is_unit for rule in given.rules)
    assert grammar.language(key, 5) == grammar.language(given, 5) != []


def cky_is_sound(problem):
    rules, words = problem.givens["Grammar"], problem.solution.tokens
    assert rules.is_cnf and parsing.earley(rules, words).accepted and "S" in problem.key["[0,5]"]
    assert sum(bool(blank.members) for blank in problem.blanks) >= 11


def pcfg_is_sound(problem):
    rules = problem.givens["Grammar"]
    low, high = sorted(
        map(rules.probability, parsing.earley(rules, problem.solution.tokens).trees())
    )
    assert 0 < low < high
    assert problem.check({"S [0,5]": high, "the sum over all trees": low + high}).cell is None


def postings_is_sound(problem):
    left, right = ({*map(int, numbers.split(","))} for _, numbers in rows_of(problem, "Postings"))
    found = {"AND": left & right, "OR": left | right, "AND NOT": left - right}
    assert problem.key["the result"] == " ".join(map(str, sorted(found[problem.solution.operator])))


def cosine_is_sound(problem):
    asked = re.search("“(.*)”", problem.question)[1].split()
    query, document = [], []
    for term, df, tf in rows_of(problem, "Counts")[1:]:
        idf = math.log10(1000 / int(df))
        query.append(idf * (term in asked))
        document.append(idf * (1 + math.log10(int(tf))) if int(tf) else 0)
    dot = sum(a * b for a, b in zip(query, document))
    cosine = dot / math.hypot(*query) / math.hypot(*document)
    assert 0 < cosine < 1 and float(problem.key["the cosine"]) == pytest.approx(cosine, rel=1e-3)


def test_is_well_posed_and_agrees_with_an_independent_answer(topic, problems):
    for problem in problems:
        if topic in ("ngrams", "smoothing"):
            bigrams_are_sound(problem, k=int(topic == "smoothing"))
        else:
            globals()[f"{topic.replace('-', '_')}_is_sound"](problem)


def test_bad_arguments_are_named():
    with pytest.raises(NlpkitError, match=r"no topic 'cyk'\. Try: subset"):
        practice.problem("cyk")
    with pytest.raises(NlpkitError, match="whole number"):
        practice.problem("cky", "7")
    with pytest.raises(NlpkitError, match="no cell 'x'"):
        practice.problem("Edit distance").check({"x": "1"})

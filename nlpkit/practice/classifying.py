"""Problems on classifiers. Each function makes one attempt, and gives None for a poor problem."""

from random import Random

from nlpkit import classify, viz
from nlpkit.practice.blanks import Number, Words
from nlpkit.practice.problems import Problem, Sheet
from nlpkit.viz.markup import quoted

TWO_CLASSES = [  # Each label, and words that lean towards it.
    {"ham": "lunch today meeting", "spam": "win cash free"},
    {"neg": "dull slow long", "pos": "fun warm clever"},
    {"farming": "maize rain field", "sport": "goal team match"},
]


def naive_bayes(rng: Random) -> Problem | None:
    leanings = {label: words.split() for label, words in rng.choice(TWO_CLASSES).items()}
    labels, words = list(leanings), [word for some in leanings.values() for word in some]
    examples = [
        (rng.choices(words + 3 * leanings[label], k=rng.randint(2, 4)), label)
        for label in sorted([*labels, *labels, rng.choice(labels)])
    ]
    model = classify.NaiveBayes.train(examples, exact=True)
    result = model.classify(rng.sample(words, 3))
    low, high = sorted(result.scores.values())
    if len(model.vocabulary) < len(words) or not 1.2 < high / low < 6:
        return None
    rows: list[list] = []
    for frame, step in enumerate(result.steps):
        name = f"P({step.word} | {{}})" if step.word else "P({})"
        factors = (Number(name.format(c), [frame], step.factors[c].value(True)) for c in labels)
        rows.append([name.format("c"), *factors])
    last = [len(result.steps)]
    rows.append(
        ["Product", *(Number(f"the product for {c}", last, result.scores[c]) for c in labels)]
    )
    corpus = viz.table([[label, " ".join(text)] for text, label in examples], ["Class", "Document"])
    return Problem(
        "Train a multinomial Naive Bayes classifier with add-one smoothing on these documents, and "
        f"classify {quoted(result.tokens)}.",
        {"Training data": corpus},
        [
            [["c", *labels], *rows],
            [["", "Class"], ["Decision", Words("the decision", last, [str(result.label)])]],
        ],
        result,
        len(rows),
    )


def precision_recall(rng: Random) -> Problem | None:
    tp, fp, fn, tn = (5 * rng.randint(1, most) for most in (12, 8, 8, 40))
    if len({tp, fp, fn, tn}) < 4:
        return None
    result = classify.Scores(tp, fp, fn, tn, exact=True)
    rows: Sheet = [
        [step.measure, Number(step.measure, [frame], step.value)]
        for frame, step in enumerate(result.steps)
    ]
    return Problem(
        f"Of {tp + fp + fn + tn} messages, {tp + fn} are spam. A filter flags {tp + fp} messages, "
        f"and {fp} of those are not spam. Score it, with spam as the positive class.",
        {},
        [[["Measure", "Value"], *rows]],
        result,
        len(rows),
    )

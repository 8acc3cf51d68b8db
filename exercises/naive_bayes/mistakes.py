"""Mistakes that students make in the Naive Bayes lab, as edits to its solutions."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake(
        "estimate_priors",
        "You count each label's words. The prior is its share of the documents.",
        {"+= 1": "+= len(_document)"},
    ),
    Mistake(
        "estimate_priors",
        "You divide by the number of labels. Divide by the number of examples.",
        {"counts.total()": "len(counts)"},
    ),
    Mistake(
        "estimate_priors",
        "You smooth the priors. Only the likelihoods need that: every label has been seen.",
        {"count / counts.total()": "(count + 1) / (counts.total() + len(counts))"},
    ),
    Mistake(
        "estimate_priors",
        "You leave out empty documents. They have labels, and count like any other.",
        {"in examples:": "in [example for example in examples if example[0]]:"},
    ),
    Mistake(
        "estimate_priors",
        "You skip empty documents, but still divide by all the examples. Count every label.",
        {
            "+= 1": "+= bool(_document)",
            "counts.total()": "len(examples)",
            "in counts.items()": "in counts.items() if count",
        },
    ),
    Mistake(
        "estimate_likelihoods",
        "Your V counts only this label's words. It is the size of the vocabulary of all the "
        "labels together.",
        {"k * len(vocabulary)": "k * len(bag)"},
    ),
    Mistake(
        "estimate_likelihoods",
        "You add V to the denominator, which is right only for k = 1. Each of V words gains k, so "
        "add k · V.",
        {"k * len(vocabulary)": "len(vocabulary)"},
    ),
    Mistake(
        "estimate_likelihoods",
        "Your N is the number of different words with this label. It is the number of tokens, "
        "repeats included.",
        {"bag.total()": "len(bag)"},
    ),
    Mistake(
        "estimate_likelihoods",
        "You count a word once in each document, as the Bernoulli model does. The multinomial "
        "model counts every token.",
        {"update(document)": "update(set(document))"},
    ),
    Mistake(
        "estimate_likelihoods",
        "A label lacks the words that were seen only with other labels. Those are the ones that "
        "smoothing is for.",
        {"for word in vocabulary": "for word in bag"},
    ),
    Mistake(
        "log_scores",
        "The prior is missing. Each score starts from ln P(label).",
        {"[prior] + ": ""},
    ),
    Mistake(
        "log_scores",
        "You count a repeated word once. There is a term for every token.",
        {"in document if": "in set(document) if"},
    ),
    Mistake(
        "log_scores",
        "You multiply and then take the log, so a long document underflows to 0. Take the log of "
        "each factor, and add.",
        {"sum(math.log(p) for p in factors)": "math.log(math.prod(factors))"},
    ),
    Mistake(
        "log_scores",
        "You look up a word that is not in the vocabulary. Skip it.",
        {" if word in row": ""},
    ),
    Mistake(
        "log_scores",
        "Your logarithms are to base 2. Use the natural logarithm, math.log.",
        {"math.log(p)": "math.log2(p)"},
    ),
    Mistake(
        "posterior",
        "Very low scores all underflow to 0. Subtract the largest score from each before math.exp.",
        {"score - best": "score"},
    ),
    Mistake(
        "posterior",
        "What you subtract leaves some scores far above 0, where math.exp overflows. Subtract the "
        "largest score.",
        {"max(": "min("},
    ),
    Mistake(
        "posterior",
        "You divide the logarithms by their sum, which favours the worst label. Undo them with "
        "math.exp first.",
        {"math.exp(score - best)": "score"},
    ),
    Mistake(
        "posterior",
        "Your best label always gets 1. Divide by the sum, so that the probabilities add up to 1.",
        {"weight / total": "weight"},
    ),
    Mistake(
        "measure",
        "Precision and recall have changed places. Precision divides by what was guessed to be "
        "the label.",
        {"return precision, recall": "return recall, precision"},
    ),
    Mistake(
        "measure",
        "Your F1 is the ordinary mean. It is the harmonic mean, 2PR / (P + R).",
        {"2 * precision * recall / (precision + recall)": "(precision + recall) / 2"},
    ),
    Mistake(
        "measure",
        "You count every right guess as a true positive. Count only those of this label.",
        {"guess == label": "guess"},
    ),
    Mistake(
        "measure",
        "When precision and recall are both 0, your F1 divides by 0. It should be 0.",
        {" if hits else 0": ""},
    ),
    Mistake(
        "measure",
        "When the label is never guessed, your precision divides by 0. It should be 0.",
        {" if label in guessed else 0": ""},
    ),
    Mistake(
        "make_folds",
        "You pick the training items by value, so a copy of a test item is lost. Pick them by "
        "index.",
        {"i % n != fold": "item not in test"},
    ),
    Mistake(
        "make_folds",
        "You cut the items into blocks. Deal them in turn: item i goes to fold i % n.",
        {
            "items[fold::n]": "[item for i, item in enumerate(items) if i // (len(items) // n) == "
            "fold]",
            "i % n != fold": "i // (len(items) // n) != fold",
        },
    ),
    Mistake(
        "make_folds",
        "Your training lists still hold the test items, so every score would be too good.",
        {" if i % n != fold": ""},
    ),
    Mistake(
        "make_folds",
        "You join the other folds end to end, which changes the order. Keep the order of items.",
        {
            "for i, item in enumerate(items) if i % n != fold": "for i in range(n) if i != fold "
            "for item in items[i::n]"
        },
    ),
]

"""Mistakes that students make in the similarity lab, as edits to its solutions."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake(
        "wu_palmer",
        "You count links, so your root has depth 0. Count concepts: the root has depth 1.",
        {
            "len(shared)": "(len(shared) - 1)",
            "(len(first) + len(second))": "max(1, len(first) + len(second) - 2)",
        },
    ),
    Mistake(
        "wu_palmer",
        "You look for the subsumer only above the two concepts. When one is at or above the "
        "other, it is the subsumer itself.",
        {"in first if concept in second": "in first[1:] if concept in second[1:]"},
    ),
    Mistake(
        "wu_palmer",
        "You take the highest common subsumer, which is always the root. Take the deepest.",
        {"2 * len(shared)": "2"},
    ),
    Mistake(
        "wu_palmer",
        "You climb from both concepts in step, so they meet only if they are equally deep. List "
        "all the ancestors of one, and look for the other's among them.",
        {"in first if concept in second": "in first if (concept,) * 2 in zip(first, second)"},
    ),
    Mistake(
        "wu_palmer",
        "The factor 2 is missing. A concept should have similarity 1 with itself.",
        {"2 * len(shared)": "len(shared)"},
    ),
    Mistake(
        "count_contexts",
        "Near the start of a sentence i - window is negative, and Python counts that from the "
        "end. Use max(0, i - window).",
        {"max(0, i - window)": "i - window"},
    ),
    Mistake(
        "count_contexts",
        "Your window is one short on the right. A slice or a range stops before its end, so go to "
        "i + window + 1.",
        {"i + 1 + window": "i + window"},
    ),
    Mistake(
        "count_contexts",
        "You look only to the right. The words before a token are its contexts too.",
        {"before + after": "after"},
    ),
    Mistake(
        "count_contexts",
        "You skip every context that is the same word. Skip only the token itself, by its "
        "position.",
        {"before + after": "[c for c in before + after if c != word]"},
    ),
    Mistake(
        "count_contexts",
        "You count each token as a context of itself. Leave out its own position.",
        {"before + after": "[*before, word, *after]"},
    ),
    Mistake(
        "count_contexts",
        "Your windows run on from one sentence into the next. Take each sentence by itself.",
        {"in sentences:": "in [sum(sentences, [])]:"},
    ),
    Mistake(
        "ppmi",
        "Some of your weights are negative. Positive PMI replaces those by 0.",
        {"max(0.0, math.log2(ratio))": "math.log2(ratio)"},
    ),
    Mistake(
        "ppmi",
        "You use natural logarithms. The weights are in bits: use math.log2.",
        {"math.log2": "math.log"},
    ),
    Mistake(
        "ppmi",
        "You leave out N. Each of the three probabilities is a count over N, and only two of "
        "those cancel.",
        {"count * total": "count"},
    ),
    Mistake(
        "ppmi",
        "You count the words that have a context. Its column total is the sum of their counts.",
        {
            "update(row)": "update(list(row))",
            "columns.total()": "sum(sum(row.values()) for row in counts.values())",
        },
    ),
    Mistake(
        "ppmi",
        "You drop the cells whose weight is 0. Keep the same contexts as the counts have.",
        {"weights[word][context] =": "if ratio > 1: weights[word][context] ="},
    ),
    Mistake(
        "cosine",
        "Your lengths use only the shared contexts. Each length is over all of that vector's own "
        "contexts.",
        {"for x in vector.values()": "for c, x in vector.items() if c in u and c in v"},
    ),
    Mistake(
        "cosine",
        "Your lengths lack their square roots.",
        {"math.sqrt": "float"},
    ),
    Mistake(
        "cosine",
        "You pair the values by their order in the dicts. Pair them by context.",
        {
            "v[context] for context in u if context in v": "y for context, y in zip(u, v.values())",
        },
    ),
    Mistake(
        "cosine",
        "A vector can have contexts and still have length 0. Test the length, and not whether the "
        "dict is empty.",
        {"if lengths else": "if u and v else"},
    ),
    Mistake(
        "jensen_shannon",
        "You use the values as they come. First divide each vector by its total.",
        {"x / total": "x"},
    ),
    Mistake(
        "jensen_shannon",
        "You use natural logarithms, so your largest value is 0.693. Use math.log2.",
        {"math.log2": "math.log"},
    ),
    Mistake(
        "jensen_shannon",
        "You add the two divergences. Take their mean.",
        {"to_mean(q, p)) / 2": "to_mean(q, p))"},
    ),
    Mistake(
        "jensen_shannon",
        "You sum only over the shared contexts. Those that just one vector has are where the two "
        "differ most.",
        {"for c in p)": "for c in p if c in q)"},
    ),
    Mistake(
        "jensen_shannon",
        "A context may be present with the value 0, which has no logarithm. Skip its term.",
        {" if x > 0": ""},
    ),
    Mistake(
        "jensen_shannon",
        "You sum only over the contexts of u. Those that only v has count too.",
        {"to_mean(q, p)": "to_mean({c: q[c] for c in q if c in p}, p)"},
    ),
    Mistake(
        "spearman",
        "You correlate the numbers themselves, which is Pearson's correlation. Replace them by "
        "their ranks first.",
        {"ordered.index(x) + (ordered.count(x) + 1) / 2": "x"},
    ),
    Mistake(
        "spearman",
        "Equal numbers all get the first of their ranks. Give them the mean.",
        {"(ordered.count(x) + 1) / 2": "1"},
    ),
    Mistake(
        "spearman",
        "You use the short formula, 1 - 6 Σd² / (n³ - n), which holds only when there are no "
        "ties. Use Pearson's formula on the ranks.",
        {
            "sum(x * y for": "1 - 6 * sum((x - y) ** 2 for",
            "math.hypot(*a) * math.hypot(*b)": "len(a) ** 3 - len(a)",
        },
    ),
    Mistake(
        "spearman",
        "You do not subtract the mean rank, so your result is a cosine and never negative.",
        {"rank - mean": "rank"},
    ),
]

"""Mistakes that students make in the n-grams lab, as edits to its solutions."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake(
        "count_ngrams",
        "You put one <s> before each sentence whatever the order. It needs n - 1 of them.",
        {'["<s>"] * (n - 1)': '["<s>"]'},
    ),
    Mistake(
        "count_ngrams",
        "You put n - 1 copies of </s> after a sentence. It ends just once, whatever the order.",
        {'["</s>"]': '["</s>"] * (n - 1)'},
    ),
    Mistake(
        "count_ngrams",
        "The last n-gram of each sentence is missing. Add </s>, and remember that a list of "
        "length m has m - n + 1 runs of n.",
        {" - n + 1)": " - n)"},
    ),
    Mistake(
        "count_ngrams",
        "Every count is 1. Add to the count when you meet an n-gram again.",
        {"+= 1": "= 1"},
    ),
    Mistake(
        "count_ngrams",
        "You skip an empty sentence. Once it is padded it has one n-gram, which ends in </s>.",
        {"in corpus:": "in filter(None, corpus):"},
    ),
    Mistake(
        "estimate",
        "You divide by the count of all n-grams, which gives a joint probability. Divide by the "
        "total of those with the same context.",
        {"/ totals[ngram[:-1]]": "/ totals.total()"},
    ),
    Mistake(
        "estimate",
        "You divide by the number of different words that follow the context. Add up their counts.",
        {"+= count": "+= 1"},
    ),
    Mistake(
        "estimate",
        "You take the first word as the context, which is right only for bigrams. It is all but "
        "the last word: ngram[:-1].",
        {"[:-1]] +=": "[0]] +=", "[:-1]] for": "[0]] for"},
    ),
    Mistake(
        "estimate",
        "You condition on the end of the n-gram. Its context is its beginning: ngram[:-1].",
        {"[:-1]] +=": "[1:]] +=", "[:-1]] for": "[1:]] for"},
    ),
    Mistake(
        "estimate",
        "Your context is just one word, which is too short from trigrams on. It is all but the "
        "last word: ngram[:-1].",
        {"[:-1]] +=": "[-2:-1]] +=", "[:-1]] for": "[-2:-1]] for"},
    ),
    Mistake(
        "sentence_probability",
        "The factor for </s> is missing. A sentence of m words has m + 1 factors.",
        {"len(sentence) + 1": "len(sentence)"},
    ),
    Mistake(
        "sentence_probability",
        "You skip the n-grams that the model lacks, as if they were certain. Their probability is "
        "0.",
        {"]), 0)": "]), 1)"},
    ),
    Mistake(
        "sentence_probability",
        "You add the factors. The chain rule multiplies them.",
        {"math.prod": "sum"},
    ),
    Mistake(
        "sentence_probability",
        "The first word needs a factor too. Pad with n - 1 copies of <s>.",
        {"range(len": "range(n - 1, len"},
    ),
    Mistake(
        "sentence_probability",
        "An n-gram that occurs twice in the sentence is a factor twice. Going through the keys of "
        "a dict of counts meets it only once.",
        {
            "factors = [": "factors = {tuple(padded[i : i + n]): ",
            " + 1)]": " + 1)}.values()",
        },
    ),
    Mistake(
        "perplexity",
        "Your N leaves out the ends of sentences. Each </s> is predicted, so it counts.",
        {"/ len(factors)": "/ sum(map(len, corpus))"},
    ),
    Mistake(
        "perplexity",
        "Your N counts <s>, which is never predicted. N is the number of factors.",
        {"/ len(factors)": "/ (len(factors) + (n - 1) * len(corpus))"},
    ),
    Mistake(
        "perplexity",
        "You take logarithms in one base and undo them in another. math.log goes with math.exp, "
        "and math.log2 with 2 ** x.",
        {"math.log(p)": "math.log2(p)"},
    ),
    Mistake(
        "perplexity",
        "Short texts are right, but on a long one your product underflows to 0. Take the "
        "logarithm of each factor, and add.",
        {"if 0 in factors": "if math.prod(factors) == 0"},
    ),
    Mistake(
        "perplexity",
        "You skip the n-grams of probability 0, which rewards a model for not knowing them. "
        "Return math.inf.",
        {"return math.inf": "factors = [p for p in factors if p]"},
    ),
    Mistake(
        "perplexity",
        "An n-gram can be in the model with probability 0, which has no logarithm. Test the "
        "probability, and not just the key.",
        {"]), 0)": "]), None)", "if 0 in": "if None in"},
    ),
    Mistake(
        "perplexity",
        "You average the perplexities of the sentences. Treat the corpus as one text: add all the "
        "logarithms, and divide once.",
        {
            "    factors = []\n": "    if len(corpus) > 1:\n"
            "        return sum(perplexity([s], model, n) for s in corpus) / len(corpus)\n"
            "    factors = []\n"
        },
    ),
    Mistake(
        "suggest",
        "Your ties come out in the wrong order. reverse=True reverses the words as well: sort by "
        "(-probability, word).",
        {"(-row[word], word))": "(row[word], word), reverse=True)"},
    ),
    Mistake(
        "suggest",
        "You suggest </s>, which is not a word that anyone can type.",
        {' if word != "</s>"': ""},
    ),
    Mistake(
        "suggest",
        "You take the top k and then remove </s>, which can leave too few. Remove it first.",
        {"in ranked if": "in ranked[:k] if"},
    ),
    Mistake(
        "suggest",
        "For n = 1 your context is the whole of what was typed, because words[-0:] is the whole "
        "list. It should be empty.",
        {"[len(typed) :]": "[-(n - 1) :]"},
    ),
    Mistake(
        "generate",
        "You compare each word's own probability with the draw. Compare the running sum.",
        {"total += p": "total = p"},
    ),
    Mistake(
        "generate",
        "You go through the words in the order of the dict. Sort them first.",
        {"sorted(row)": "row"},
    ),
    Mistake(
        "generate",
        "Your sentence still begins with its padding. Return only the words.",
        {"return words[n - 1 :]": "return words"},
    ),
    Mistake(
        "generate",
        "For n = 1 your context grows with the sentence, because words[-0:] is the whole list. It "
        "should stay empty.",
        {"len(words) - (n - 1) :": "-(n - 1) :"},
    ),
    Mistake(
        "generate",
        "Your sentence ends with </s>. Stop when you choose it, and leave it out.",
        {'if chosen == "</s>":\n': 'if chosen == "</s>":\n            words.append(chosen)\n'},
    ),
]

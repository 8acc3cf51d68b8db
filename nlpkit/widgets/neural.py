"""Explorers for backpropagation, training, skip-gram and attention."""

from functools import lru_cache

from nlpkit import neural, viz
from nlpkit.core.errors import TooLargeError
from nlpkit.neural.layers import ACTIVATIONS
from nlpkit.neural.reader import Table, read_numbers
from nlpkit.ngrams import read_corpus
from nlpkit.viz.markup import bar
from nlpkit.viz.neural.numbers import signed
from nlpkit.widgets.classifiers import read_pairs
from nlpkit.widgets.explorer import Explorer, Field, short_text

MAX_EXAMPLES, MAX_WORDS = 30, 400  # Each keystroke trains a new model.
RATES = [0.01, 0.1, 1.0, 10.0, 100.0]
NOT_BAD = {
    "hidden": "    not   bad   bias\nh1  1.5   0.5   0\nh2  1     1     -1.5\nh3  -1    0.5   0",
    "output": "   h1   h2  h3  bias\np  0.5  -2  1   0",
    "activation": "relu",
    "target": 0,
    "rate": 0.1,
    "inputs": "not bad",
}
NETWORKS = {
    "Not bad": NOT_BAD,
    "Two units alike": NOT_BAD
    | {"hidden": "    not  bad\nh1  0.5  0.5\nh2  0.5  0.5", "output": "   h1  h2\np  1   1"},
    "An exam question": {
        "hidden": "    x1   x2   bias\nh1  0.2  0.4  0\nh2  0.7  0.1  0",
        "output": "   h1   h2   bias\np  0.6  0.3  0",
        "activation": "sigmoid",
        "target": 1,
        "rate": 1.0,
        "inputs": "x1=0.5 x2=0.8",
    },
}
XOR = {
    "examples": "praise: good\ncomplaint: bad\ncomplaint: not good\npraise: not bad",
    "hidden_units": 4,
    "activation": "tanh",
    "rate": 1.0,
    "seed": 0,
}
TRAINING_SETS = {
    "Not bad": XOR,
    "Hindi: अच्छा is good, बुरा bad, नहीं not": XOR
    | {"examples": "praise: अच्छा है\ncomplaint: बुरा है\ncomplaint: अच्छा नहीं है\npraise: बुरा नहीं है"},
    "The same words in another order": XOR
    | {"examples": "praise: good not bad\ncomplaint: bad not good\npraise: good\ncomplaint: bad"},
}
CORPORA = {
    "Drinks and vehicles": {
        "corpus": "we drink hot tea\nwe drink hot coffee\n"
        "pour tea into cups\npour coffee into cups\nthey drive old buses\nthey drive old trucks\n"
        "park buses in garages\npark trucks in garages",
        "window": 2,
        "word": "tea",
    },
    "Opposites": {
        "corpus": "the soup is hot today\nthe soup is cold today\n"
        "a hot wind blew\na cold wind blew",
        "window": 2,
        "word": "hot",
    },
}
BANK = {
    "vectors": "       water money place\nthe    0     0     0\nriver  2     0     0\n"
    "loan   0     2     0\nbank   0     0     1",
    "query": "       water money place\nwater  0     0     0\nmoney  0     0     0\n"
    "place  2     2     0",
    "mask": "none",
    "sentence": "the river bank",
}
HEADS = {"The river bank": BANK, "The bank loan": BANK | {"sentence": "the bank loan"}}


def explore_backpropagation(
    hidden: str | None = None, output: str | None = None, inputs: str | None = None
) -> Explorer:
    """Type a network's weights and one example, and step forward, backward and downhill."""

    def run(
        hidden: str, output: str, activation: str, target: int, rate: float, inputs: str
    ) -> object:
        network = neural.Network.from_tables(hidden, output, activation=activation)
        return network.backpropagate(inputs, target, rate=rate)

    fields = [
        Field("hidden", rows=4),
        Field("output", rows=4),
        Field("activation", choices=[*ACTIVATIONS]),
        Field("target", choices=[0, 1]),
        Field("rate", choices=[0.01, 0.1, 0.25, 0.5, 1.0, 10.0]),
        Field("inputs"),
    ]
    return Explorer(run, fields, NETWORKS, {"hidden": hidden, "output": output, "inputs": inputs})


def explore_training(examples: str | None = None) -> Explorer:
    """Type `label: phrase` lines, and see what 300 epochs of gradient descent make of them."""

    def run(examples: list, hidden_units: int, activation: str, rate: float, seed: int) -> object:
        if len(examples) > MAX_EXAMPLES:
            raise TooLargeError(f"This explorer takes up to {MAX_EXAMPLES} examples.")
        model = neural.NeuralClassifier.train(
            examples, hidden=hidden_units, activation=activation, epochs=300, rate=rate, seed=seed
        )
        rows = [[text, y, bar(model.probabilities(text)[y])] for text, y in examples]
        return viz.side_by_side([model, viz.table(rows, ["", "label", "its probability"])])

    fields = [
        Field("examples", read_pairs, rows=5),
        Field("hidden_units", choices=range(9), slider=True),
        Field("activation", choices=[*ACTIVATIONS]),
        Field("rate", choices=RATES),
        Field("seed", choices=range(10)),
    ]
    return Explorer(run, fields, TRAINING_SETS, {"examples": examples})


def explore_skipgram(corpus: str | None = None, word: str | None = None) -> Explorer:
    """Type a small corpus, and see a word's neighbours in eight learnt dimensions."""

    @lru_cache(maxsize=1)
    def trained(corpus: str, window: int) -> neural.Word2Vec:
        sentences = read_corpus(corpus)
        if sum(map(len, sentences)) > MAX_WORDS:
            raise TooLargeError(f"This explorer takes up to {MAX_WORDS} words.")
        return neural.Word2Vec.train(sentences, window=window, dimensions=8, epochs=60, rate=0.05)

    def run(corpus: str, window: int, word: str) -> object:
        model = trained(corpus, window)
        if word not in model:
            return viz.side_by_side([model, f"“{word}” is not a word of the corpus."])
        rows = [[other, signed(round(cosine, 2))] for other, cosine in model.nearest(word, top=6)]
        return viz.side_by_side([model, viz.table(rows, [f"nearest to {word}", "cosine"])])

    fields = [
        Field("corpus", short_text, rows=8),
        Field("window", choices=[1, 2, 3]),
        Field("word", lambda text: text.strip().lower()),
    ]
    return Explorer(run, fields, CORPORA, {"corpus": corpus, "word": word})


def explore_attention(vectors: str | None = None, sentence: str | None = None) -> Explorer:
    """Type word vectors and a query matrix. Keys and values are the vectors themselves."""

    def run(vectors: Table, query: Table, mask: str, sentence: str) -> object:
        rows = {word: list(row.values()) for word, row in vectors.items()}
        matrix = [list(row.values()) for row in query.values()]
        return neural.attend(sentence, rows, query=matrix, causal=mask == "causal")

    fields = [
        Field("vectors", lambda text: read_numbers(text, "vectors"), rows=5),
        Field("query", lambda text: read_numbers(text, "query"), rows=5),
        Field("mask", choices=["none", "causal"]),
        Field("sentence"),
    ]
    return Explorer(run, fields, HEADS, {"vectors": vectors, "sentence": sentence})

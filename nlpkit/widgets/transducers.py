"""Explorers for lexicons, transducers and the analyser that is composed of them."""

from nlpkit import automata, morphology
from nlpkit.automata import Transducer
from nlpkit.morphology import Analyzer, Lexicon
from nlpkit.morphology.lexicon import sample_text
from nlpkit.widgets.explorer import Explorer, Field

SPLITS = {
    "English nouns": ("nouns", "cats"),
    "English adjectives": ("adjectives", "unkinder"),
    "Derivation": ("derivation", "nationality"),
    "Compounds": ("compounds", "carpetshops"),
    "Chichewa verbs": ("chichewa", "ndimakukonda"),
    "Hindi nouns": ("hindi", "लड़के"),
    "A circumfix: German": ("german", "gesagt"),
    "An infix: Tagalog": ("tagalog", "sumulat"),
}

DIRECTIONS = ["upper to lower", "lower to upper"]
SHEEP_TO_COW = "start: 0\nfinal: 3\n0 b:m -> 1\n1 a:o -> 2\n2 a:o -> 2\n2 !:ε -> 3"
MACHINES = {
    "Sheep to cow": (SHEEP_TO_COW, "baa!"),
    "Two outputs: goose": (
        "start: 0\nfinal: 5\n0 g -> 1\n1 o -> 2\n2 o -> 3\n"
        "1 o:e -> 6\n6 o:e -> 3\n3 s -> 4\n4 e -> 5",
        "goose",
    ),
    "A guess: c before e or i": (
        "start: 0\nfinal: 0 2\n0 other -> 0\n0 c:s -> 1\n1 e,i -> 0\n"
        "0 c:k -> 2\n2 c:k -> 2\n2 c:s -> 1\n2 [^cei] -> 0",
        "circle",
    ),
    "Costs: s or z": ("start: 0\nfinal: 0\n0 s,s:z/1,z,z:s/2,other -> 0", "size"),
    "An ε-loop that writes": ("start: 0\nfinal: 2\n0 n -> 1\n1 o -> 2\n2 ε:o -> 2", "no"),
}

PAIRS = {
    "Sheep to cow, and cow to ghost": {
        "first": SHEEP_TO_COW,
        "second": "start: p\nfinal: r\np m:b -> q\nq o -> q\nq ε:! -> r",
    },
    "a to b, and b to c": {
        "first": "start: 0\nfinal: 0\n0 a:b,other -> 0",
        "second": "start: p\nfinal: p\np b:c,other -> p",
    },
    "A plural meets a rule": {
        "first": "start: 0\nfinal: 2 4\n0 a -> 1\n1 x,d -> 2\n2 +PL:^ -> 3\n3 ε:s -> 4",
        "second": "start: p\nfinal: p q\np a,d,s,^:ε -> p\np x -> q\nq ^:e -> p",
    },
}

WORDS = {
    "foxes: e-insertion": ("english", "foxes"),
    "begging: doubling": ("english", "begging"),
    "making: e-deletion": ("english", "making"),
    "flies: y-replacement, and two analyses": ("english", "flies"),
    "panicked: k-insertion": ("english", "panicked"),
    "quizzes: two rules": ("english", "quizzes"),
    "geese: irregular": ("english", "geese"),
    "unhappier: a prefix": ("english", "unhappier"),
    "foxs: no analysis": ("english", "foxs"),
    "Generate city+N+PL": ("english", "city+N+PL"),
    "Chichewa: I love you": ("chichewa", "ndimakukonda"),
    "Hindi: boy or boys": ("hindi", "लड़के"),
}
RULES = ["English", "none"]


def explore_lexicon(lexicon: str | None = None, word: str | None = None) -> Explorer:
    """Type a lexicon and a word, and watch the search for its morphemes."""
    fields = [Field("lexicon", Lexicon.from_text, rows=8), Field("word", str.strip)]
    presets = {name: {"lexicon": sample_text(s), "word": w} for name, (s, w) in SPLITS.items()}
    return Explorer(morphology.segment, fields, presets, {"lexicon": lexicon, "word": word})


def explore_transducer(transducer: str | None = None, text: str | None = None) -> Explorer:
    """Type a transducer and a text, and watch it run in either direction."""

    def run(transducer: Transducer, text: str, direction: str) -> object:
        return (transducer if direction == DIRECTIONS[0] else transducer.invert()).run(text)

    fields = [
        Field("transducer", Transducer.from_text, rows=7),
        Field("text"),
        Field("direction", choices=DIRECTIONS),
    ]
    presets = {
        name: {"transducer": machine, "text": example, "direction": DIRECTIONS[0]}
        for name, (machine, example) in MACHINES.items()
    }
    return Explorer(run, fields, presets, {"transducer": transducer, "text": text})


def explore_composition(first: str | None = None, second: str | None = None) -> Explorer:
    """Type two transducers, and watch them being composed an arc at a time."""
    fields = [Field(name, Transducer.from_text, rows=6) for name in ("first", "second")]
    return Explorer(automata.composition, fields, PAIRS, {"first": first, "second": second})


def explore_morphology(lexicon: str | None = None, word: str | None = None) -> Explorer:
    """Edit a lexicon, and watch a word being analysed or, if it has a +, generated."""

    def run(lexicon: Lexicon, word: str, spelling_rules: str) -> object:
        analyzer = Analyzer.english(lexicon) if spelling_rules == RULES[0] else Analyzer(lexicon)
        return analyzer.generation(word) if "+" in word else analyzer.analysis(word)

    fields = [
        Field("lexicon", Lexicon.from_text, rows=6),
        Field("word", str.strip),
        Field("spelling_rules", choices=RULES),
    ]
    presets = {
        name: {"lexicon": sample_text(s), "word": w, "spelling_rules": RULES[s != "english"]}
        for name, (s, w) in WORDS.items()
    }
    return Explorer(run, fields, presets, {"lexicon": lexicon, "word": word})

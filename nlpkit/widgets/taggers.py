"""Explorers for tagging by rule and by features, and for scoring chunks."""

from functools import partial

from nlpkit import tagging, viz
from nlpkit.tagging import BrillTagger, ConstraintTagger, CRFTagger, MEMMTagger, PatternTagger
from nlpkit.viz.tagging.spans import marked_chunks
from nlpkit.widgets.explorer import Explorer, Field

PATTERNS = {
    "English endings": {
        "patterns": "[Tt]he|an?   DET\n.*(ing|ed)   VERB\n.*ly         ADV\n"
        ".*(ous|ful)  ADJ\n[A-Z].*      PROPN\n\\d+          NUM",
        "sentence": "The glorpous wugs blicked Zorba snarkly",
    },
    "Chichewa beginnings": {
        "patterns": "(ndi|a)(ku|ma|dza).*  VERB\n[A-Z].*               PROPN",
        "sentence": "Chikondi akuphika nsima",
    },
}

GRAMMARS = {
    "They can fish in the well": {
        "lexicon": "they: PRON\nthe: DET\nin: ADP ADV\ncan: AUX NOUN VERB\n"
        "fish: NOUN VERB\nwell: ADV ADJ NOUN\n*: NOUN VERB ADJ",
        "constraints": "REMOVE AUX VERB IF (-1C DET)\nSELECT VERB IF (-1C AUX)\n"
        "REMOVE NOUN IF (-1C PRON)\nSELECT ADP IF (1C DET)\n"
        "SELECT NOUN IF (-1C DET) (1 </s>)",
        "sentence": "they can fish in the well",
    },
    "That odd": {
        "lexicon": "it: PRON\nI: PRON\nisn't: AUX+NEG\nconsider: VERB+SVOC\n"
        "that: ADV DET PRON SCONJ\nodd: ADJ",
        "constraints": 'SELECT ADV IF (0 "that") (1 ADJ ADV) (2 </s>) (NOT -1 SVOC)\n'
        'REMOVE ADV IF (0 "that")',
        "sentence": "it isn't that odd",
    },
    "Hindi: खाना, food or to eat": {
        "lexicon": "मुझे: PRP\nखाना: NN VM\nहै: VM VAUX",
        "constraints": "SELECT VAUX IF (-1C VM)\nSELECT VM IF (-1C NN) (1 VAUX)\n"
        "SELECT NN IF (-1C PRP) (1 VM) (2 VAUX)",
        "sentence": "मुझे खाना खाना है",
    },
}

TRAINING = {
    "To race, and the race": {
        "corpus": "the/D race/N ended/V\nwe/PRO won/V the/D race/N\na/D race/N needs/V a/D plan/N\n"
        "we/PRO plan/V to/TO race/V\nthey/PRO plan/V to/TO race/V\n"
        "the/D plan/N is/V to/TO plan/V\nthey/PRO took/V a/D plan/N to/P Zomba/N\n"
        "a/D plan/N came/V to/P Pune/N",
        "least_gain": 1,
    },
    "Hindi: खाना, food or to eat": {
        "corpus": "खाना/NN अच्छा/JJ है/VM\nखाना/NN गरम/JJ है/VM\nखाना/NN तैयार/JJ है/VM\n"
        "मुझे/PRP आम/NN खाना/VM है/VAUX\nउसे/PRP सेब/NN खाना/VM है/VAUX",
        "least_gain": 2,
    },
}

LEARNERS: dict[str, type[MEMMTagger | CRFTagger]] = {"MEMM": MEMMTagger, "CRF": CRFTagger}
BIASED = {
    "Will to fight": {
        "corpus": "will/M you/P fight/V\nwill/M we/P win/V\n"
        "will/M you/P win/V\nwill/N to/TO fight/V",
        "model": "MEMM",
        "sentence": "will to fight",
    },
    "Rib or rob": {
        "corpus": "r/R1 i/I b/B\nr/R1 i/I b/B\nr/R1 i/I b/B\nr/R2 o/O b/B",
        "model": "MEMM",
        "sentence": "r o b",
    },
}

CHUNKS = {
    "One word short": {
        "sentence": "Asha Banda joined Redfern Valley Mills in Blantyre",
        "right": "B-PER I-PER O B-ORG I-ORG I-ORG O B-LOC",
        "guessed": "B-PER I-PER O B-ORG I-ORG O O B-LOC",
    },
    "Two chunks that touch": {
        "sentence": "she gave the dog a bone",
        "right": "B-NP O B-NP I-NP B-NP I-NP",
        "guessed": "B-NP O B-NP I-NP I-NP I-NP",
    },
    "Hindi names": {
        "sentence": "मीरा नई दिल्ली में रहती है",
        "right": "B-PER B-LOC I-LOC O O O",
        "guessed": "B-PER O B-LOC O O O",
    },
}


def explore_patterns(patterns: str | None = None, sentence: str | None = None) -> Explorer:
    """Type a pattern and a tag on each line, and see which one decides each word."""

    def run(patterns: PatternTagger, sentence: list[str]) -> object:
        matches = zip(sentence, map(patterns.match, sentence))
        rows = [[word, tag, pattern or "none: the default"] for word, (pattern, tag) in matches]
        return viz.table(rows, ["word", "tag", "first pattern to match"])

    fields = [
        Field("patterns", PatternTagger.from_text, rows=6),
        Field("sentence", str.split, rows=2),
    ]
    return Explorer(run, fields, PATTERNS, {"patterns": patterns, "sentence": sentence})


def explore_constraints(
    lexicon: str | None = None, constraints: str | None = None, sentence: str | None = None
) -> Explorer:
    """Type a lexicon, constraints and a sentence, and watch its readings being struck out."""

    def run(lexicon: str, constraints: str, sentence: str) -> object:
        return ConstraintTagger.from_text(lexicon, constraints).eliminate(sentence)

    fields = [Field("lexicon", rows=7), Field("constraints", rows=7), Field("sentence")]
    given = {"lexicon": lexicon, "constraints": constraints, "sentence": sentence}
    return Explorer(run, fields, GRAMMARS, given)


def explore_brill(corpus: str | None = None) -> Explorer:
    """Paste word/TAG sentences, and watch rules being learnt from them. Case is folded."""

    def run(corpus: list[list[tuple[str, str]]], least_gain: int) -> object:
        return BrillTagger.train(corpus, min_gain=least_gain)

    read = partial(tagging.read_tagged, lowercase=True)
    fields = [Field("corpus", read, rows=8), Field("least_gain", choices=[1, 2, 3])]
    return Explorer(run, fields, TRAINING, {"corpus": corpus})


def explore_label_bias(
    corpus: str | None = None, sentence: str | None = None, *, model: str | None = None
) -> Explorer:
    """Train an "MEMM" or a "CRF" whose one feature is the word itself, and see its trellis."""

    def run(corpus: list[list[tuple[str, str]]], model: str, sentence: str) -> object:
        tagger = LEARNERS[model].train(corpus, features=lambda words, t: [words[t]])
        return tagging.viterbi(tagger, sentence)

    read = partial(tagging.read_tagged, lowercase=True)
    fields = [
        Field("corpus", read, rows=5),
        Field("model", choices=[*LEARNERS]),
        Field("sentence", str.lower),
    ]
    return Explorer(run, fields, BIASED, {"corpus": corpus, "sentence": sentence, "model": model})


def explore_spans(
    sentence: str | None = None, right: str | None = None, guessed: str | None = None
) -> Explorer:
    """Type a sentence with its right and its guessed IOB tags, and see which chunks count."""

    def read_iob(text: str) -> list[str]:
        tagging.iob_to_spans(text)  # So that a bad tag is reported beside its own box.
        return text.split()

    def run(sentence: list[str], right: list[str], guessed: list[str]) -> object:
        return marked_chunks(sentence, right, guessed)

    fields = [
        Field("sentence", str.split, rows=2),
        Field("right", read_iob, rows=2),
        Field("guessed", read_iob, rows=2),
    ]
    return Explorer(run, fields, CHUNKS, {"sentence": sentence, "right": right, "guessed": guessed})

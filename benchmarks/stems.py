"""Porter's stemmer, the lemmatiser and the decision tree, beside NLTK's."""

import random
from collections.abc import Iterator

from nltk.classify import DecisionTreeClassifier, accuracy
from nltk.stem import PorterStemmer

from benchmarks.timing import Row, timed
from nlpkit import NlpkitError, data, morphology, pronunciation
from nlpkit.classify import DecisionTree

POS = {"NOUN": "n", "VERB": "v", "ADJ": "a", "ADV": "r"}


def measure() -> Iterator[Row]:
    yield from _porter()
    yield from _lemmas()
    yield from _decision_tree()


def _porter() -> Iterator[Row]:
    folder = data.find("porter")
    if folder is None:
        raise NlpkitError("This benchmark needs a public corpus: nlpkit data get porter")
    words, stems = (data.read_text(folder / n).splitlines() for n in ["voc.txt", "output.txt"])
    peer = PorterStemmer(PorterStemmer.ORIGINAL_ALGORITHM)
    ours, our_time = timed(lambda: [morphology.porter_stem(word) for word in words])
    theirs, their_time = timed(lambda: [peer.stem(word) for word in words])
    we, they = (sum(map(str.__eq__, found, stems)) for found in (ours, theirs))
    yield f"Porter stems right, of {len(words):,}", f"{we:,}", f"NLTK {they:,}", ""
    ratio = f"{their_time / our_time:.1f}×"
    yield "Time to stem them", f"{our_time:.2f} s", f"NLTK {their_time:.2f} s", ratio


def _lemmas() -> Iterator[Row]:
    treebank = data.treebank()
    if treebank.is_sample:
        raise NlpkitError("This benchmark needs a public corpus: nlpkit data get ud-ewt")
    words = [word for sentence in treebank.test for word in sentence.words if word.upos in POS]
    ours = sum(morphology.lemmatize(w.form, POS[w.upos]) == w.lemma.lower() for w in words)
    unchanged = sum(word.form.lower() == word.lemma.lower() for word in words)
    what = f"Lemmas of {len(words):,} content words of ud-ewt test, given their tags"
    yield what, f"{ours / len(words):.1%}", f"the word itself {unchanged / len(words):.1%}", ""


def _decision_tree() -> Iterator[Row]:
    examples = list(pronunciation.initial_examples(data.pronunciations(), "c").values())
    random.Random(0).shuffle(examples)
    test, train = examples[:1500], examples[3000:]
    ours, our_time = timed(lambda: DecisionTree.train(train))
    theirs, their_time = timed(lambda: DecisionTreeClassifier.train(train))
    what = "Sound of initial c in 1,500 held-out words, default settings"
    yield what, f"{ours.accuracy(test):.1%}", f"NLTK {accuracy(theirs, test):.1%}", ""
    what, ratio = f"Time to grow that tree from {len(train):,} words", their_time / our_time
    yield what, f"{our_time:.2f} s", f"NLTK {their_time:.2f} s", f"{ratio:.1f}×"

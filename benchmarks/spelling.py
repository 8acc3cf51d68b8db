"""Edit distance against NLTK, correction against pyspellchecker, and language identification."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from random import Random

import nltk
import spellchecker

from benchmarks.timing import Row, required, timed
from nlpkit import data, ngrams, spelling
from nlpkit.spelling.misspellings import SAMPLE, Pair


def measure() -> Iterator[Row]:
    required("ud-ewt")
    yield from correction(required("spelling"))
    yield from distances()
    yield from real_words()
    yield from languages()


def accuracy(correct: Callable[[str], str | None], pairs: list[Pair]) -> str:
    return f"{sum(correct(typed) == word for word, typed in pairs) / len(pairs):.1%}"


def correction(folder: Path) -> Iterator[Row]:
    """Loading ends with a first correction, since that is when our indexes are built."""
    tests = spelling.read_misspellings(data.read_text(folder / "spell-testset1.txt"))
    english, our_load = timed(spelling.SpellChecker.english)
    our_load += timed(partial(english.correct, "graffe"))[1]
    theirs, peer_load = timed(spellchecker.SpellChecker)
    ours, our_time = timed(partial(accuracy, english.correct, tests))
    peer, peer_time = timed(partial(accuracy, theirs.correction, tests))
    yield f"Spelling test set 1, {len(tests)} errors, against pyspellchecker", ours, peer, ""
    for what, a, b in [
        ("… time to correct them", our_time, peer_time),
        ("… with loading", our_load + our_time, peer_load + peer_time),
    ]:
        yield what, f"{a:.1f} s", f"{b:.1f} s", f"{b / a:.0f}×"

    tested = {word for word, _ in tests}
    sample = spelling.read_misspellings(data.read_text(SAMPLE))
    apart = [(word, typed) for word, typed in sample if word not in tested]
    strict = spelling.SpellChecker(english.counts, channel=spelling.Channel.train(apart))
    what = f"… without the {len(sample) - len(apart)} training pairs whose word is in the test set"
    yield what, accuracy(strict.correct, tests), "", ""


def distances() -> Iterator[Row]:
    rng, words = Random(0), list(spelling.SpellChecker.english().counts)
    pairs = [(rng.choice(words), rng.choice(words)) for _ in range(10_000)]

    def over_pairs(distance: Callable[[str, str], object]) -> list[object]:
        return [distance(a, b) for a, b in pairs]

    for what, cost in [("Edit distance", None), ("… with transposition", 1)]:
        our_way = partial(spelling.edit_distance, transposition=cost)
        their_way = partial(nltk.edit_distance, transpositions=bool(cost))
        ours, our_time = timed(partial(over_pairs, our_way))
        peer, peer_time = timed(partial(over_pairs, their_way))
        agree = sum(a == b for a, b in zip(ours, peer))
        yield (
            f"{what}, against NLTK: {agree:,} of {len(pairs):,} pairs agree",
            f"{our_time:.2f} s",
            f"{peer_time:.2f} s",
            f"{peer_time / our_time:.1f}×",
        )


def real_words() -> Iterator[Row]:
    """One word of each sentence becomes another, a slip away. Likely slips come more often."""
    checker, rng, treebank = spelling.SpellChecker.english(), Random(0), data.treebank()
    texts = ([word.form.lower() for word in sentence.words[:-1]] for sentence in treebank.test)
    clean = [words for words in texts if len(words) >= 5 and all(w in checker for w in words)]
    restored = alarms = 0
    for words in clean:
        i = rng.choice([i for i, word in enumerate(words) if checker.neighbours(word)])
        typos = sorted(checker.neighbours(words[i]))
        typo = rng.choices(typos, [checker.channel.probability(t, words[i]) for t in typos])
        right, wrong = " ".join(words), " ".join(words[:i] + typo + words[i + 1 :])
        restored += spelling.correct_in_context(wrong).corrected == right
        alarms += spelling.correct_in_context(right).corrected != right
    where = f"{len(clean)} ud-ewt test sentences"
    yield f"Planted real-word errors mended, {where}", f"{restored / len(clean):.1%}", "", ""
    yield "… sentences changed when no error is planted", f"{alarms / len(clean):.1%}", "", ""


def languages() -> Iterator[Row]:
    identify, treebank = ngrams.LanguageIdentifier.built_in().identify, data.treebank()
    texts = [" ".join(w.form for w in s.words if w.form.isalpha()) for s in treebank.test]
    texts = [text for text in texts if len(text.split()) >= 5]
    share = sum(identify(text).language == "English" for text in texts) / len(texts)
    where = f"{len(texts):,} ud-ewt test sentences"
    yield f"Found to be English, of 12 languages: {where} of 5+ words", f"{share:.1%}", "", ""

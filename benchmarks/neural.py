"""The spam network, skip-gram and the neural language models, each beside what it competes with."""

import warnings
from collections.abc import Iterator
from functools import partial

from sklearn.feature_extraction.text import CountVectorizer
from sklearn.neural_network import MLPClassifier

from benchmarks.timing import Row, required, timed
from nlpkit import classify, data, neural, ngrams, semantics, text
from nlpkit.classify.documents import tokens_of

EPOCHS = 4  # The best of 1, 2, 4, 8 and 16 on a fifth of the training messages.


def measure() -> Iterator[Row]:
    yield from spam_filters()
    yield from embeddings()
    yield from language_models()


def spam_filters() -> Iterator[Row]:
    required("sms-spam")
    spam = data.spam()
    (messages, labels), (unseen, right) = zip(*spam.train), zip(*spam.test)

    def score(guesses: list[str]) -> str:
        outcome = classify.confusion(right, guesses)
        return f"{outcome.accuracy:.2%}, {outcome.by_label['spam'].f1:.3f}"

    def ours() -> list[str]:
        model = neural.NeuralClassifier.train(spam.train, min_count=2, epochs=EPOCHS)
        return [model.predict(message) for message in unseen]

    def theirs() -> list[str]:
        bags = CountVectorizer(analyzer=tokens_of, binary=True, min_df=2)
        descent = {"solver": "sgd", "learning_rate_init": 0.5, "momentum": 0, "batch_size": 16}
        model = MLPClassifier([16], "tanh", alpha=0, max_iter=EPOCHS, random_state=0, **descent)
        with warnings.catch_warnings(action="ignore"):  # We stop it early on purpose.
            model.fit(bags.fit_transform(messages), labels)
        return model.predict(bags.transform(unseen)).tolist()

    (our_guesses, our_time), (their_guesses, their_time) = timed(ours), timed(theirs)
    bayes = [*map(classify.NaiveBayes.train(spam.train).predict, unseen)]
    what = "Network on sms-spam: accuracy, spam F1"
    yield what, score(our_guesses), f"our Naive Bayes {score(bayes)}", ""
    yield "… beside the same network", "", f"scikit-learn MLP {score(their_guesses)}", ""
    times = f"{our_time:.1f} s", f"scikit-learn MLP {their_time:.1f} s"
    yield "… time to train and test", *times, f"{their_time / our_time:.1f}×"


def embeddings() -> Iterator[Row]:
    required("wordsim")
    ratings, ignore = data.similarity_ratings(), text.STOP_WORDS - {"he", "she", "his", "her"}
    for headwords, corpus in [(True, "glosses and their headwords"), (False, "glosses alone")]:
        glosses = semantics.gloss_sentences(headwords=headwords)
        counts = semantics.Cooccurrences.from_windows(glosses, window=3, min_count=5, ignore=ignore)
        learnt, seconds = timed(partial(neural.Word2Vec.from_counts, counts))
        ppmi = counts.ppmi()
        ours, sparse, lsa = (
            semantics.correlation(each.similarity, ratings) for each in (learnt, ppmi, ppmi.lsa(50))
        )
        what = f"Skip-gram on the {corpus}: Spearman on {len(ours.scored)} of RG-65's pairs"
        rivals = f"our PPMI {sparse.spearman:.3f}, our LSA {lsa.spearman:.3f}"
        yield what, f"{ours.spearman:.3f}, in {seconds:.1f} s", rivals, ""


def language_models() -> Iterator[Row]:
    sentences = ngrams.shakespeare_sentences("Hamlet", "Macbeth")
    train, test = [s for n, s in enumerate(sentences) if n % 10 != 9], sentences[9::10]
    trigrams, seconds = timed(lambda: ngrams.NgramModel.train(train, min_count=5))
    rival = f"our Kneser-Ney trigram {trigrams.perplexity(test):.1f}, in {seconds:.1f} s"
    for kind in neural.FeedForwardModel, neural.RecurrentModel:
        model, seconds = timed(partial(kind.train, train, min_count=5))
        assert model.vocabulary == trigrams.vocabulary
        what = f"{kind.__name__}: perplexity, V = {len(model.vocabulary):,}"
        yield what, f"{model.perplexity(test):.1f}, in {seconds:.1f} s", rival, ""

"""Explorers for edit distance, spelling correction and language identification."""

from functools import lru_cache

from nlpkit import ngrams, spelling
from nlpkit.ngrams.language_id import words_of
from nlpkit.spelling import SpellChecker
from nlpkit.widgets.explorer import Explorer, Field

PLAIN = {"substitution": 1, "transposition": "not allowed", "compare": "letters"}
PAIRS = {
    "intention, execution": {**PLAIN, "source": "intention", "target": "execution"},
    "network, cats": {**PLAIN, "source": "network", "target": "cats"},
    "cat, act": {**PLAIN, "source": "cat", "target": "act"},
    "Hindi: दिन and दीन": {**PLAIN, "source": "दिन", "target": "दीन"},
    "Words: what a recogniser heard": {
        **PLAIN,
        "source": "it is hard to recognise speech",
        "target": "it is hard to wreck a nice beach",
        "compare": "words",
    },
}

TYPOS = {
    "graffe": {"dictionary": "", "word": "graffe"},
    "acress": {"dictionary": "", "word": "acress"},
    "By sound: fizzicks": {"dictionary": "", "word": "fizzicks"},
    "Your own counts": {"dictionary": "cat 50\ncart 20\ncoat 20\nact 10", "word": "caat"},
    "Chichewa": {"dictionary": "moni muli bwanji\nndili bwino zikomo\nmadzi", "word": "zikomu"},
    "Hindi": {"dictionary": "किताब पानी खाना\nभारत विद्यालय", "word": "कीताब"},
}

SENTENCES = {
    "form or from": {"trust": 0.95, "sentence": "I got a letter form my sister."},
    "two of thew": {"trust": 0.95, "sentence": "Only two of thew apples were ripe."},
    "Two mistakes": {"trust": 0.95, "sentence": "I want too see more then one."},
    "A homophone": {"trust": 0.95, "sentence": "She ate a peace of cake."},
}

CHICHEWA = (
    "Moni, muli bwanji? Ndili bwino, kaya inu? Zikomo kwambiri. Dzina langa ndi Chikondi. "
    "Ndimakhala ku Lilongwe. Abambo athu ali bwino. Amayi akuphika nsima. Ana akupita ku sukulu. "
    "Ndikufuna madzi. Mvula ikugwa. Ndimakonda kuwerenga mabuku. Tionana mawa."
)
HINDI = (
    "मेरा नाम सीता है। मैं दिल्ली में रहती हूँ। मुझे किताबें पढ़ना अच्छा लगता है। "
    "आज बहुत गर्मी है। बच्चे बाहर खेल रहे हैं। क्या आप चाय पिएँगे?"
)
BUILT_IN = {"sample": "", "its_name": "My language", "order": 3}
TEXTS = {
    "Spanish or Italian?": {**BUILT_IN, "text": "la casa di mia nonna"},
    "Dutch or German?": {**BUILT_IN, "text": "de kinderen spelen buiten"},
    "Swedish, which it does not know": {**BUILT_IN, "text": "jag bor i en liten stad"},
    "Add Chichewa": {
        **BUILT_IN,
        "sample": CHICHEWA,
        "its_name": "Chichewa",
        "text": "alimi akupita ku msika",
    },
    "Add Hindi": {**BUILT_IN, "sample": HINDI, "its_name": "Hindi", "text": "मुझे पानी चाहिए"},
}


def explore_edit_distance(source: str | None = None, target: str | None = None) -> Explorer:
    """Type two words or sentences, choose the costs, and watch the table fill."""

    def run(
        source: str, target: str, substitution: float, transposition: float | str, compare: str
    ) -> object:
        a, b = (source.split(), target.split()) if compare == "words" else (source, target)
        swap = None if isinstance(transposition, str) else transposition
        return spelling.align(a, b, substitution=substitution, transposition=swap)

    fields = [
        Field("source", str.strip),
        Field("target", str.strip),
        Field("substitution", choices=[1, 1.5, 2, 3]),
        Field("transposition", choices=["not allowed", 1, 2]),
        Field("compare", choices=["letters", "words"]),
    ]
    return Explorer(run, fields, PAIRS, {"source": source, "target": target})


def explore_spelling(word: str | None = None, dictionary: str | None = None) -> Explorer:
    """Type a word, and see prior × channel for each candidate. An empty dictionary is English."""

    @lru_cache(maxsize=1)
    def read(text: str) -> SpellChecker:
        return SpellChecker.from_text(text) if text.strip() else SpellChecker.english()

    def run(dictionary: SpellChecker, word: str) -> object:
        return dictionary.rank(word)

    fields = [Field("dictionary", read, rows=4), Field("word", str.strip)]
    return Explorer(run, fields, TYPOS, {"word": word, "dictionary": dictionary})


def explore_context(sentence: str | None = None) -> Explorer:
    """Type an English sentence, and see each word weighed against its rivals."""

    def run(sentence: str, trust: float) -> object:
        return spelling.correct_in_context(sentence, trust=trust)

    fields = [Field("sentence"), Field("trust", choices=[0.5, 0.8, 0.95, 0.99, 0.9999])]
    return Explorer(run, fields, SENTENCES, {"sentence": sentence})


def explore_languages(text: str | None = None) -> Explorer:
    """Type a text, and watch the languages compete for it. Paste a sample to add your own."""

    @lru_cache(maxsize=1)
    def identifier(sample: str, name: str, order: int) -> ngrams.LanguageIdentifier:
        built_in = ngrams.LanguageIdentifier.built_in(order=order)
        return built_in.with_language(name or "My language", sample) if sample else built_in

    def run(sample: str, its_name: str, order: int, text: list[str]) -> object:
        return identifier(sample, its_name, order).identify(" ".join(text))

    fields = [
        Field("sample", str.strip, rows=4),
        Field("its_name", str.strip),
        Field("order", choices=[1, 2, 3, 4]),
        Field("text", words_of),
    ]
    return Explorer(run, fields, TEXTS, {"text": text})

"""Explorers for WordNet, VerbNet, thesaurus similarity and sense disambiguation."""

from nlpkit import semantics, viz
from nlpkit.core.decoding import numbered_lines
from nlpkit.core.errors import InputError, NlpkitError
from nlpkit.widgets.explorer import Explorer, Field, short_text

PARTS = {"noun": "n", "verb": "v", "adjective": "a", "adverb": "r"}
WORDS = {
    "bass: homonyms": {"word": "bass", "part_of_speech": "noun"},
    "newspaper: polysemy": {"word": "newspaper", "part_of_speech": "noun"},
    "bicycle: parts": {"word": "bicycle.n.01", "part_of_speech": "noun"},
    "walk: troponyms": {"word": "walk", "part_of_speech": "verb"},
    "hot: antonyms": {"word": "hot", "part_of_speech": "adjective"},
}
VERBS = {verb: {"verb": verb} for verb in ["sell", "break", "cut", "hit", "load"]}
PAIRS = {
    f"{a} and {b}": {"first": a, "second": b, "measure": measure, "part_of_speech": part}
    for a, b, measure, part in [
        ("deer", "goat", "path", "noun"),
        ("car", "boat", "path", "noun"),
        ("nickel", "dime", "wu-palmer", "noun"),
        ("hill.n.01", "coast.n.01", "lin", "noun"),
        ("pen", "ink", "extended-lesk", "noun"),
        ("walk", "swim", "path", "verb"),
    ]
}
GLOSS_PAIRS = {
    "Drawing paper and decal": {
        "first": "paper that is specially prepared for use in drafting",
        "second": "a design printed on specially prepared paper, to be moved onto glass",
    },
    "Stop words inside a phrase": {
        "first": "a large body of water with land all round it",
        "second": "the land at the edge of a body of water",
    },
}
ENTRIES = {
    "bank": {
        "senses": "money: a firm that lends deposits on a mortgage\n"
        "river: the sloping land beside a river",
        "word": "bank",
        "sentence": "The bank put its deposits into land and mortgage securities",
    },
    "bass, with WordNet's glosses": {
        "senses": "",
        "word": "bass",
        "sentence": "He is the only adult in the choir with the voice to sing bass",
    },
    "pine cone": {
        "senses": "shape: a solid that narrows to a point\nfruit: the fruit of a coniferous tree",
        "word": "cone",
        "sentence": "a pine cone",
    },
    "Hindi: आम, mango or common": {
        "senses": "common: साधारण, जो हर जगह मिले\nmango: एक मीठा फल जो पेड़ पर लगता है",
        "word": "आम",
        "sentence": "इस पेड़ का आम बहुत मीठा होता है",
    },
}
UNLABELLED = {
    "bass": {
        "sentences": "we caught a bass in the river\nthe river bass were caught at dawn\n"
        "he caught one bass from his boat\nher boat caught six bass today\n"
        "two bass swam under our boat\nshe plays bass guitar\nhe plays guitar and bass\n"
        "who plays bass with that band\nmy band plays without any bass\n"
        "every band needs good bass",
        "seeds": "fish: river\nmusic: guitar",
        "word": "bass",
    },
    "plant: a rule goes astray": {
        "sentences": "this plant needs water for each leaf\nwater one plant until its leaf lifts\n"
        "that plant hires more workers\nworkers left our plant early\n"
        "a steel plant pumps water uphill\nwater cools every steel plant\n"
        "their plant makes steel",
        "seeds": "living: leaf\nfactory: workers",
        "word": "plant",
    },
}


def read_senses(text: str) -> dict[str, str]:
    """Lines such as "fish: river boat", each a sense and its words."""
    senses: dict[str, str] = {}
    for line in numbered_lines(short_text(text)):
        name, _, words = (part.strip() for part in line.text.partition(":"))
        if name in senses:
            raise InputError(f"The sense {name!r} has a line already.", line)
        if name and words:
            senses[name] = words
        elif line.text.strip():
            raise InputError("Write the name of a sense, a colon, and some words.", line)
    return senses


def explore_wordnet(word: str | None = None) -> Explorer:
    """Type a word, or the name of a synset, and step through its senses and their relations."""

    def run(word: str, part_of_speech: str) -> object:
        return semantics.wordnet().look_up(word, PARTS.get(part_of_speech))

    fields = [Field("word", short_text), Field("part_of_speech", choices=[*PARTS, "any"])]
    return Explorer(run, fields, WORDS, {"word": word})


def explore_verbnet(verb: str | None = None) -> Explorer:
    """Type a verb, and see the roles and frames of each class that lists it."""
    lexicon = semantics.verbnet()

    def run(verb: str) -> object:
        if not lexicon.classes(verb):
            some = [member for each in lexicon.values() for member in each.members[:1]]
            raise NlpkitError(f"No class here lists {verb[:40]!r}. Try: {', '.join(some[:12])}.")
        return viz.side_by_side(lexicon.classes(verb))

    return Explorer(run, [Field("verb", short_text)], VERBS, {"verb": verb})


def explore_thesaurus(
    first: str | None = None, second: str | None = None, measure: str | None = None
) -> Explorer:
    """Type two words or synsets, and see their similarity worked out on the hierarchy."""

    def known(entry: str) -> str:
        semantics.wordnet().look_up(short_text(entry), pos=None)
        return entry

    def run(first: str, second: str, measure: str, part_of_speech: str) -> object:
        return semantics.Thesaurus(measure, pos=PARTS[part_of_speech]).compare(first, second)

    fields = [Field("first", known), Field("second", known)]
    fields += [Field("measure", choices=semantics.Thesaurus.measures)]
    fields += [Field("part_of_speech", choices=[*PARTS])]
    return Explorer(run, fields, PAIRS, {"first": first, "second": second, "measure": measure})


def explore_gloss_overlap(first: str | None = None, second: str | None = None) -> Explorer:
    """Type two glosses, and see the phrases that they share."""

    def run(first: str, second: str) -> object:
        score, phrases = semantics.gloss_overlap(first, second)
        rows = [[phrase, f"{len(phrase.split())}²"] for phrase in phrases]
        return viz.table([*rows, ["in all", score]], ["shared phrase", "score"])

    fields = [Field("first", short_text, rows=2), Field("second", short_text, rows=2)]
    return Explorer(run, fields, GLOSS_PAIRS, {"first": first, "second": second})


def explore_lesk(word: str | None = None, sentence: str | None = None) -> Explorer:
    """Step through Lesk's algorithm. Type your own senses, or none to use WordNet's nouns."""

    def run(senses: dict[str, str], word: str, method: str, sentence: str) -> object:
        make = semantics.Lesk.original if method == "original" else semantics.Lesk.simplified
        return make(word, senses or None).disambiguate(sentence)

    fields = [Field("senses", read_senses, rows=4), Field("word", short_text)]
    fields += [
        Field("method", choices=["simplified", "original"]),
        Field("sentence", short_text, rows=2),
    ]
    presets = {
        name: {**entry, "method": "original" if name == "pine cone" else "simplified"}
        for name, entry in ENTRIES.items()
    }
    given = {"word": word, "sentence": sentence, "senses": "" if word else None}
    return Explorer(run, fields, presets, given)


def explore_yarowsky(
    word: str | None = None, sentences: str | None = None, seeds: str | None = None
) -> Explorer:
    """Type unlabelled sentences and a seed word for each sense, and watch the labels spread."""
    fields = [Field("sentences", short_text, rows=4), Field("seeds", read_senses, rows=4)]
    given = {"word": word, "sentences": sentences, "seeds": seeds}
    return Explorer(semantics.yarowsky, [*fields, Field("word", short_text)], UNLABELLED, given)

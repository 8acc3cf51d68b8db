"""Explorers for ELIZA, the pipeline, and the applications that read a pasted text."""

from functools import partial

from nlpkit import applications
from nlpkit.applications import Eliza, analyze
from nlpkit.applications.eliza import THERAPIST
from nlpkit.applications.questions import answer_types
from nlpkit.applications.relations import PATTERNS
from nlpkit.tagging.evaluation import Tagger
from nlpkit.widgets.explorer import Explorer, Field

TALKS = {
    "A worried student": {
        "script": THERAPIST,
        "you": "Hello.\nI'm worried about my exams.\nNobody likes my ideas.\nI need sleep.",
    },
    "Catching it out": {
        "script": THERAPIST,
        "you": "I am a teapot.\nI need you to help me.\nMy dog died.\nWhat did I just say?",
    },
    "Hindi: I need …": {
        "script": "मुझे * चाहिए -> आपको {1} क्यों चाहिए?\n* -> और बताइए।",
        "you": "मुझे छुट्टी चाहिए।\nआज बहुत काम है।",
    },
}

SENTENCES = {
    "One reading": {"sentence": "Dr. Banda doesn't like cold tea."},
    "Who has the telescope?": {"sentence": "Asha watched the fishermen with a telescope."},
    "Five readings": {"sentence": "Ravi saw a man with a dog in the park."},
    "A garden path": {"sentence": "The old man the boats."},
}

FLOOD = (
    "Heavy rain flooded the river road to Zomba on Monday. The flood closed the road, and damaged "
    "40 houses near the river. Police said that the river road to Zomba was closed by the flood. "
    "A football match was put off. Grace Phiri opened the school to families whose houses were "
    "damaged. The families will stay at the school until Friday."
)
REPORTS = {
    "A flood": FLOOD,
    "A rumour": "The college will close in June, a message told students. Students read that the "
    "college will close and sell its library. None of this is true.",
}
QUESTIONS = {
    "Who?": {"passage": FLOOD, "question": "Who opened the school?"},
    "How many?": {"passage": FLOOD, "question": "How many houses were damaged?"},
    "Other words": {"passage": FLOOD, "question": "Who gave shelter?"},
    "A denial": {
        "passage": "Ravi did not win the race. Asha came first.",
        "question": "Who won the race?",
    },
}
TRANSLATIONS = {
    "Chichewa: mine and yours": "my dog = galu wanga\nmy child = mwana wanga\n"
    "your child = mwana wako",
    "Chichewa: another my": "my dog = galu wanga\nmy child = mwana wanga\nyour child = mwana wako\n"
    "my house = nyumba yanga\nyour house = nyumba yako",
    "Hindi: always together": "cold water = ठंडा पानी\nhot water = गरम पानी\nblack dog = काला कुत्ता",
}
COLLECTIONS = {
    "Cricket and cooking": "The bowler hit the wicket with a fast ball.\n"
    "The batter hit the ball past the bowler.\nA fast bowler took the last wicket.\n"
    "Fry the onions in hot oil with salt.\nBoil the rice with salt and onions.\n"
    "Dip the onions in batter and fry them in oil.",
    "No word in common": "Dogs bark.\nPuppies growl.\nPrices rise.\nCosts climb.",
}
STORIES = {
    "At the market": "Asha met Ravi at the market. She sold him some onions. He carried them to "
    "the bus, but it was full.",
    "Hungry": "The boys ate the mangoes because they were hungry.",
    "Ripe": "The boys ate the mangoes because they were ripe.",
    "The weather": "Mary missed the bus. It was raining.",
}
REPORTED = {
    "A few facts": "The market has cheap foods such as rice, onions and tomatoes. Grace Phiri "
    "was born in Zomba. Ravi Rao now works for Infosys.",
    "Caught out": "Asha was not born in Delhi. Pune is the birthplace of Ravi. "
    "We saw animals in cities such as dogs.",
}


def explore_eliza(script: str | None = None, you: str | None = None) -> Explorer:
    """Talk to ELIZA, a line for each turn, and rewrite its script."""

    def run(script: Eliza, you: str) -> object:
        return script.talk(you)

    fields = [Field("script", Eliza, rows=13), Field("you", rows=13)]
    return Explorer(run, fields, TALKS, {"script": script, "you": you})


def explore_pipeline(sentence: str | None = None) -> Explorer:
    """Type an English sentence, and step it through the stages."""
    return Explorer(analyze, [Field("sentence")], SENTENCES, {"sentence": sentence})


def explore_summary(passage: str | None = None) -> Explorer:
    """Paste a text, and watch sentences being chosen for its summary."""

    def run(passage: str, length: int, penalty: float) -> object:
        return applications.summarize(passage, length, penalty=penalty)

    presets = {n: {"passage": text, "length": 2, "penalty": 0.5} for n, text in REPORTS.items()}
    menus = Field("length", choices=[1, 2, 3, 5]), Field("penalty", choices=[0, 0.5, 1])
    return Explorer(run, [Field("passage", rows=6), *menus], presets, {"passage": passage})


def explore_questions(
    passage: str | None = None, question: str | None = None, *, tagger: Tagger | None = None
) -> Explorer:
    """Paste an English text, and ask it who, what, where, when or how many."""
    run = partial(applications.answer_question, tagger=tagger)
    fields = [Field("passage", rows=6), Field("question", _question)]
    return Explorer(run, fields, QUESTIONS, {"passage": passage, "question": question})


def _question(text: str) -> str:
    answer_types(text)  # So that a complaint stands beside the question.
    return text


def explore_alignment(corpus: str | None = None) -> Explorer:
    """Type `sentence = translation` on each line, and step through the rounds of IBM Model 1."""

    def run(corpus: str, rounds: int, null_word: str) -> object:
        return applications.ibm_model1(corpus, rounds=rounds, null=null_word == "yes")

    presets = {n: {"corpus": c, "rounds": 10, "null_word": "no"} for n, c in TRANSLATIONS.items()}
    menus = Field("rounds", choices=[3, 10, 50]), Field("null_word", choices=["no", "yes"])
    return Explorer(run, [Field("corpus", rows=5), *menus], presets, {"corpus": corpus})


def explore_topics(documents: str | None = None) -> Explorer:
    """Paste a document on each line, and see the topics that LDA finds."""
    presets = {n: {"documents": text, "topics": 2, "seed": 0} for n, text in COLLECTIONS.items()}
    menus = Field("topics", choices=[2, 3, 4, 6]), Field("seed", choices=[0, 1, 2, 3])
    fields = [Field("documents", rows=6), *menus]
    return Explorer(applications.lda, fields, presets, {"documents": documents})


def explore_pronouns(passage: str | None = None, *, tagger: Tagger | None = None) -> Explorer:
    """Paste an English text, and see what each pronoun is taken to stand for, and why."""
    run = partial(applications.resolve_pronouns, tagger=tagger)
    presets = {name: {"passage": text} for name, text in STORIES.items()}
    return Explorer(run, [Field("passage", rows=2)], presets, {"passage": passage})


def explore_relations(
    passage: str | None = None, patterns: str | None = None, *, tagger: Tagger | None = None
) -> Explorer:
    """Paste an English text, and write patterns that turn it into facts."""
    run = partial(applications.extract_relations, tagger=tagger)
    presets = {name: {"passage": text, "patterns": PATTERNS} for name, text in REPORTED.items()}
    fields = [Field("passage", rows=5), Field("patterns", rows=5)]
    return Explorer(run, fields, presets, {"passage": passage, "patterns": patterns})

"""Explorers for ELIZA and the pipeline."""

from nlpkit.applications import Eliza, analyze
from nlpkit.applications.eliza import THERAPIST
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


def explore_eliza(script: str | None = None, you: str | None = None) -> Explorer:
    """Talk to ELIZA, a line for each turn, and rewrite its script."""

    def run(script: Eliza, you: str) -> object:
        return script.talk(you)

    fields = [Field("script", Eliza, rows=13), Field("you", rows=13)]
    return Explorer(run, fields, TALKS, {"script": script, "you": you})


def explore_pipeline(sentence: str | None = None) -> Explorer:
    """Type an English sentence, and step it through the stages."""
    return Explorer(analyze, [Field("sentence")], SENTENCES, {"sentence": sentence})

"""Programs that put the other algorithms to work (lessons 1.1 and 5.3)."""

from nlpkit.applications.alignment import ibm_model1
from nlpkit.applications.eliza import Eliza
from nlpkit.applications.pipeline import analyze
from nlpkit.applications.pronouns import resolve_pronouns
from nlpkit.applications.questions import answer_question
from nlpkit.applications.relations import extract_relations
from nlpkit.applications.summary import summarize
from nlpkit.applications.topics import lda

__all__ = [
    "Eliza",
    "analyze",
    "answer_question",
    "extract_relations",
    "ibm_model1",
    "lda",
    "resolve_pronouns",
    "summarize",
]

"""Shakespeare as a corpus for language models: what is spoken, a sentence at a time."""

import re

from nlpkit.core.errors import NlpkitError
from nlpkit.data.corpora import shakespeare
from nlpkit.text import split_sentences, words

SPEAKER = re.compile(r"(?m)^ {0,2}[A-Z][\w ]{0,24}\. ")
DIRECTION = re.compile(r"(?m)^ {12,}.*|\[[^][]*\]|\b(?:Enter|Re-enter|Exit|Exeunt|ACT|SCENE)\b.*")


def shakespeare_sentences(*titles: str) -> list[list[str]]:
    """Lower-case sentences of tokens from the works whose titles hold these words, or from all.

    Speakers' names and stage directions are found by their layout, so a few slip through.
    """
    works = shakespeare()
    if unknown := [title for title in titles if not any(title.upper() in name for name in works)]:
        raise NlpkitError(f"No work has {unknown[0]!r} in its title. See data.shakespeare().")
    chosen = [name for name in works if not titles or any(t.upper() in name for t in titles)]
    speeches = (SPEAKER.sub("\n\n", DIRECTION.sub("", works[name])) for name in chosen)
    return [words(sentence.lower()) for text in speeches for sentence in split_sentences(text)]

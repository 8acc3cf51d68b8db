"""WordNet's senses and their relations, and VerbNet's classes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial

from markupsafe import Markup

from nlpkit.semantics.synsets import RELATIONS, Link, Senses, Synset
from nlpkit.semantics.verbs import VerbClass
from nlpkit.viz.markup import counted, grid, join, note, tag, titled
from nlpkit.viz.views import Frame, draw, film

MAX_SENSES, MAX_LISTED, MAX_FRAMES = 12, 8, 8


def _some(names: Sequence[str]) -> str:
    more = f" and {len(names) - MAX_LISTED} more" if len(names) > MAX_LISTED else ""
    return ", ".join(names[:MAX_LISTED]) + more


def _target(link: Link) -> str:
    return f"{link.words[0]} → {link.words[1]}" if link.words else link.target.name


@draw.register
def _(synset: Synset) -> Markup:
    targets: dict[str, list[str]] = defaultdict(list)
    for link in synset.links:
        targets[link.relation].append(_target(link))
    rows = [["words", ", ".join(synset.words)], ["definition", synset.definition]]
    rows += [["example", f"“{example}”"] for example in synset.examples[:2]]
    for relation in filter(targets.get, RELATIONS.values()):
        name = "troponym" if (relation, synset.pos) == ("hyponym", "v") else relation
        rows.append([name, _some([*dict.fromkeys(targets[relation])])])
    if synset.hypernyms:
        rows.append(["up to the top", " → ".join(s.words[0] for s in synset.chain_to(synset.top))])
    return grid(rows, [synset.name, synset.topic], "left")


@draw.register
def _(senses: Senses) -> Markup:
    if not senses:
        return note("No senses.")
    rows = [[s.name, ", ".join(s.words[:3]), s.definition] for s in senses[:MAX_SENSES]]
    more = note(f"And {len(senses) - MAX_SENSES} more.") if len(senses) > MAX_SENSES else ""
    return grid(rows, ["synset", "words", "definition"], "left") + more


@film.register
def _(senses: Senses) -> Iterator[Frame]:
    if len(senses) != 1:
        caption = f"WordNet lists {counted(len(senses), 'sense')}. Each step shows one of them."
        yield Frame(caption, partial(draw, senses))
    for number, sense in enumerate(senses.steps, 1):
        caption = (
            f"Sense {number} of {len(senses)}: {sense}, with {counted(len(sense.links), 'link')}."
        )
        yield Frame(caption, partial(draw, sense))


@draw.register
def _(verbs: VerbClass) -> Markup:
    """A subclass's own frames come last, and are never the ones left out."""
    roles = [f"{role} [{limit}]" if limit else role for role, limit in verbs.roles.items()]
    own = [frame for frame in verbs.frames if frame.source == verbs.name][:MAX_FRAMES]
    inherited = [frame for frame in verbs.frames if frame.source != verbs.name]
    shown = inherited[: MAX_FRAMES - len(own)] + own
    rows = [[" ".join(f.syntax), " ".join(f.examples[:1]), f.source] for f in shown]
    left_out = len(verbs.frames) - len(shown)
    parts = [
        note(tag("b", "Members: "), _some(verbs.members)),
        note(tag("b", "Roles: "), ", ".join(roles)),
        grid(rows, ["frame", "example", "listed in"], "left"),
        note(f"And {counted(left_out, 'more frame')}.") if left_out else "",
    ]
    return titled(
        verbs.name + (f", a subclass of {verbs.parent}" if verbs.parent else ""), join(parts)
    )

"""A trained model shows its loss curve."""

from itertools import pairwise

from markupsafe import Markup

from nlpkit.neural.descent import Model
from nlpkit.neural.skipgram import Word2Vec
from nlpkit.viz import svg
from nlpkit.viz.markup import note, tag
from nlpkit.viz.neural.numbers import signed
from nlpkit.viz.views import draw

LEFT, TOP, WIDTH, HEIGHT, MAX_DOTS = 62, 12, 300, 140, 20


@draw.register
def _(model: Model | Word2Vec) -> Markup:
    losses, bottom = model.losses, TOP + HEIGHT
    peak, pitch = max(losses) or 1, WIDTH / len(losses)
    points = [(LEFT + pitch * n, bottom - HEIGHT * loss / peak) for n, loss in enumerate(losses, 1)]
    dots = [svg.oval(point, 8, 8) for point in points] * (len(points) <= MAX_DOTS)
    shapes = [
        svg.line((LEFT, TOP), (LEFT, bottom)) + svg.line((LEFT, bottom), (LEFT + WIDTH, bottom)),
        tag("g", *(svg.line(*ends) for ends in pairwise(points)), *dots, mark="now"),
        svg.label((LEFT - 6, TOP), signed(peak), "small side"),
        svg.label((LEFT - 6, TOP + HEIGHT / 2), "loss", "small side"),
        svg.label((LEFT - 6, bottom), 0, "small side"),
        svg.label((LEFT + WIDTH / 2, bottom + 14), "epoch", "small"),
        svg.label((LEFT + WIDTH, bottom + 14), len(losses), "small"),
    ]
    about = f"Loss {signed(losses[0])} in the first epoch, and {signed(losses[-1])} in the last."
    curve = svg.canvas(LEFT + WIDTH + 20, bottom + 26, about, shapes)
    return note(repr(model).strip("<>")) + curve + note(about)

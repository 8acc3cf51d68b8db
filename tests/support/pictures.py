"""What must hold of every picture."""

from html.parser import HTMLParser

from nlpkit import viz

NASTY = '<script>"\\&amp;$'  # Put it wherever a user's text can go.


class _Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.tags, self.text = [], ""

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)
        assert tag != "svg" or dict(attrs).get("aria-label"), "a diagram needs a text alternative"

    def handle_data(self, data):
        self.text += "" if self.tags[-1:] == ["style"] else data


def text_of(html):
    """What a reader sees in a picture, once we know that it holds no script."""
    reader = _Reader()
    reader.feed(html)
    assert "script" not in reader.tags
    return reader.text


def all_text(result):
    """The text of the picture of a result and, if it has steps, of each frame."""
    frames = viz.frames(result) if hasattr(type(result), "steps") else []
    return [text_of(viz.picture(result)), *(text_of(frame._repr_html_()) for frame in frames)]


def captions(result):
    return [frame.caption for frame in viz.frames(result)]

import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.text import f1, raw_text
from nlpkit import NlpkitError, data, text
from tests.support.pictures import NASTY, all_text, captions

TOKENISED = {
    "Mr. O'Neill's boys' stories aren't true.": "Mr. O'Neill 's boys ' stories are n't true .",
    "I can't, won't and cannot": "I ca n't , wo n't and can not",
    "C++ and C# on a B-52": "C++ and C# on a B-52",
    "a well-known e-mail": "a well - known e-mail",
    "(jo.b+x@mail.example.org), 192.0.2.7.": "( jo.b+x@mail.example.org ) , 192.0.2.7 .",
    "See https://example.org/a?b=1&c=2.": "See https://example.org/a?b=1&c=2 .",
    "$1,299.50 on the 21st at 10:30 p.m.": "$ 1,299.50 on the 21st at 10:30 p.m.",
    "So do I. Really?!": "So do I . Really ?!",
    "मुझे किताबें पढ़ना पसंद है।": "मुझे किताबें पढ़ना पसंद है ।",
    "Ng'ombe ku Malaŵi": "Ng'ombe ku Malaŵi",
    "\ufeffcafe\u0301 🇮🇳🇲🇼": "cafe\u0301 🇮🇳 🇲🇼",
    " \n": "",
}
SPLIT = [
    ["She works for Acme Inc.", "The firm is small."],
    ["Dr. J. K. Rao of Acme Inc. left at 5 p.m. on Friday.", "Why?"],
    ['"Really?" he asked.', '(She said "No.")', "It rose 2.5 points... and fell."],
    ["डॉ. राव घर गए।", "क्या आप आएँगे?", "हाँ।"],
    [],
]
ANY_TEXT = st.lists(st.sampled_from([*"aI.'’-@:/1 \n?\")।ि", "n't", "Inc", "www."])).map("".join)


@pytest.mark.parametrize("apostrophe", "'’")
@pytest.mark.parametrize(("raw", "expected"), TOKENISED.items())
def test_hard_tokens(raw, expected, apostrophe):
    assert text.words(raw.replace("'", apostrophe)) == expected.replace("'", apostrophe).split()


@given(ANY_TEXT)
def test_tokens_and_sentences_cover_the_text_and_point_into_it(raw):
    tokens = text.tokenize(raw)
    assert [raw[t.start : t.end] for t in tokens] == [t.text for t in tokens] == text.words(raw)
    assert [t.start for t in tokens] == sorted({t.start for t in tokens})
    for pieces in (text.words(raw), text.split_sentences(raw)):
        assert "".join("".join(pieces).split()) == "".join(raw.split())


def test_words_without_punctuation():
    assert text.words("Hi, it's $5 :-)", punctuation=False) == ["Hi", "it", "'s", "5"]


@pytest.mark.parametrize("sentences", SPLIT)
def test_sentences(sentences):
    assert text.split_sentences(" ".join(sentences)) == sentences


def test_a_blank_line_or_a_danda_needs_nothing_else():
    assert text.split_sentences("A title\r\n\r\none\nline") == ["A title", "one\nline"]
    assert text.split_sentences("वह गया।मैं आया।") == ["वह गया।", "मैं आया।"]


def test_each_decision_is_explained():
    first, second, last = captions(text.sentence_boundaries("Dr. Rao left. We stayed."))
    assert "After “Dr.” the sentence goes on" in first
    assert "After “left.” a sentence ends" in second
    assert "2 sentences" in last


def test_agreement_with_the_web_treebank(ewt):
    raw = raw_text(ewt.dev)
    assert f1(text.words(raw), [token for s in ewt.dev for token in s.tokens]) > 98.5
    assert f1(text.split_sentences(raw), [s.text for s in ewt.dev]) > 85


def test_agreement_with_the_sample():
    sample = data.mini_treebank()
    assert f1(text.words(raw_text(sample)), [token for s in sample for token in s.tokens]) > 99


@pytest.mark.parametrize(
    ("html", "expected"),
    [
        ("<h1>Caf&eacute;</h1><p>un<b>told</b>\n tales<br>end", "Café\n\nuntold tales end"),
        ("<style>p {}</style><script>a<b</script><!-- x -->1 < 2 &amp; 3", "1 < 2 & 3"),
        ('<a title="a > b">link</a><![odd]>', "link"),
        ("", ""),
    ],
)
def test_strip_markup(html, expected):
    assert text.strip_markup(html) == expected


def test_fold():
    assert text.fold("Straße ﬁne Aren’t Café") == "strasse fine aren't café"
    assert text.fold("Malaŵi हिंदी й", case=False, accents=True) == "Malawi हिंदी й"


@pytest.mark.parametrize(
    "function",
    [text.tokenize, text.words, text.split_sentences, text.fold, text.strip_markup, text.utf8],
)
def test_bytes_are_refused(function):
    with pytest.raises(NlpkitError, match="Expected text, but got bytes"):
        function(b"abc")


def test_long_texts_are_drawn_in_part():
    assert "and 400 more" in all_text(text.tokenize("Go. " * 300))[0]
    assert "up to 200 tokens" in captions(text.sentence_boundaries("Go. " * 300))[0]
    assert NASTY in all_text(text.sentence_boundaries(NASTY))[0]

from random import Random

import pytest

from nlpkit import InputError
from nlpkit.core.xml import parse_xml, read_xml
from tests.support.damage import survivors


@pytest.mark.parametrize(
    ("declared", "saved"),
    [("UTF-8", "utf-8-sig"), ("UTF-8", "utf-16"), ("UTF-16", "utf-8"), ("windows-1251", "cp1251")],
)
def test_encodings(tmp_path, declared, saved):
    path = tmp_path / "a.xml"
    path.write_bytes(
        f'\r\n<?xml version="1.0" encoding="{declared}"?>\r\n<a>слово</a>'.encode(saved)
    )
    root = read_xml(path)
    assert (root.text, root.place.line) == ("слово", 3)


def test_declared_entities_are_refused_and_the_standard_ones_are_read(tmp_path):
    (other := tmp_path / "other.txt").write_text("words from another file")
    for entity in 'x "text"', f'x SYSTEM "{other.as_uri()}"', f'% x SYSTEM "{other.as_uri()}"':
        with pytest.raises(InputError, match="line 2: Entity declarations are refused"):
            parse_xml(f"<!DOCTYPE a [\n<!ENTITY {entity}>]><a>&x;</a>")
    assert parse_xml("<a>&lt;&amp;&#2325;</a>").text == "<&क"


def test_a_dtd_is_neither_opened_nor_applied(tmp_path):
    (dtd := tmp_path / "a.dtd").write_text('<!ENTITY x "text"><!ATTLIST a b CDATA "c">')
    doctype = f'<!DOCTYPE a SYSTEM "{dtd.as_uri()}">'
    assert parse_xml(f"{doctype}<a/>").attrib == {}
    assert parse_xml("<!DOCTYPE a [<!ATTLIST a b CDATA 'c'>]><a/>").attrib == {}
    with pytest.raises(InputError, match="undefined entity"):
        parse_xml(f"{doctype}<a>&x;</a>")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no element found"),
        ("<a>\n<b>\n</a>", "line 3: .* <b> from line 2 is still open"),
        ("<a>\nfish & chips</a>", "line 2: This is not well-formed"),
        ("<a>" * 100_000, "at most 100 deep"),
    ],
    ids=["empty", "unclosed", "ampersand", "deep"],
)
def test_mistakes_are_placed(text, message):
    with pytest.raises(InputError, match=message):
        parse_xml(text)


def test_damaged_text_raises_only_our_errors():
    pieces = [*"\r&<>\ud800", "<a>", "</a>", "<!DOCTYPE a", "<x:y/>", "<!--", "-->"]
    sound = '<?xml version="1.0" encoding="shift_jis"?>\n<a b="c">x<b/>&amp;</a>'
    assert survivors(parse_xml, sound, Random(0), 1000, pieces)

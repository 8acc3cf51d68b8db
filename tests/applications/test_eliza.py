import pytest

from nlpkit import InputError
from nlpkit.applications import Eliza


def replies(eliza, lines):
    return [turn.reply for turn in eliza.talk(lines).turns]


@pytest.mark.parametrize(
    ("said", "reply"),
    [
        ("Well, I’m worried about MY exams!", "How long have you been worried about your exams?"),
        ("I need you to help me", "Why do you need me to help you?"),
        ("I can't sleep", "What would it take for you to sleep?"),
        ("I am sad because I need money", "Why do you need money?"),
        ("An enemy army", "Please go on."),
        ("I am.", "Please go on."),
    ],
)
def test_the_therapist(said, reply):
    assert replies(Eliza(), said) == [reply]


def test_replies_take_turns_and_each_talk_starts_afresh():
    eliza = Eliza("* → one | two")
    assert replies(eliza, "a\n\nb\nc") == replies(eliza, ["a", "b", "c"]) == ["one", "two", "one"]


def test_a_script_in_hindi_with_no_catch_all():
    eliza = Eliza("मुझे * चाहिए -> आपको {1} क्यों चाहिए?")
    assert replies(eliza, ["मुझे छुट्टी चाहिए।", "नमस्ते"]) == ["आपको छुट्टी क्यों चाहिए?", ""]


@pytest.mark.parametrize(
    ("script", "message"),
    [("* -> ok\nhello", "line 2: A rule"), ("a * -> {2}", "no star number 2"), ("**** -> x", "3")],
)
def test_a_faulty_script(script, message):
    with pytest.raises(InputError, match=message):
        Eliza(script)

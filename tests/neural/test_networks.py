import math
from random import Random

import numpy as np
import pytest
from sklearn.metrics import log_loss

from nlpkit import InputError, NlpkitError, TooLargeError, classify, data, viz, widgets
from nlpkit.neural import Network, NeuralClassifier, check_gradients, descent, layers
from nlpkit.widgets.neural import NOT_BAD
from tests.support.damage import survivors
from tests.support.pictures import NASTY, all_text, captions, text_of

XOR = [("good", "praise"), ("bad", "complaint"), ("not good", "complaint"), ("not bad", "praise")]


def lesson_network(activation="relu"):
    return Network.from_tables(NOT_BAD["hidden"], NOT_BAD["output"], activation=activation)


def test_one_step_worked_by_hand():
    network = lesson_network()
    step = network.backpropagate("not bad", 0, rate=0.1)
    assert step.loss == pytest.approx(math.log(2))
    assert step.gradients["W2"].ravel() == pytest.approx([1, 0.25, 0])
    assert step.gradients["W1"] == pytest.approx(np.array([[0.25, -1, 0]] * 2))
    score = 0.4 * 1.925 - 2.025 * 0.8 - 0.05
    assert step.updated.probability([1, 1]) == pytest.approx(1 / (1 + math.exp(-score)))
    assert network.probability([1, 1]) == 0.5
    assert "= 0.5 · (−2) · 1 = −1." in captions(step)[9]
    assert captions(step)[-1].endswith("from 0.693 to 0.341.")


@pytest.mark.parametrize("activation", layers.ACTIVATIONS)
@pytest.mark.parametrize("sizes", [[3, 1], [3, 4, 1], [2, 3, 4, 5]])
def test_gradients_at_any_depth_match_finite_differences(activation, sizes):
    rng, f = np.random.default_rng(1), layers.ACTIVATIONS[activation]
    shapes = layers.random_layers(sizes, rng)
    weights = {name: rng.normal(size=array.shape) for name, array in shapes.items()}
    inputs, targets = rng.normal(size=(4, sizes[0])), [0, 1, 1, 0]

    def loss():
        return layers.cross_entropy(layers.forward(weights, inputs, f)[-1], targets)[0]

    values = layers.forward(weights, inputs, f)
    delta = layers.cross_entropy(values[-1], targets)[1]
    gradients, at_inputs = layers.backward(weights, values, delta, f)
    for ours, array in [(at_inputs, inputs), *((gradients[n], weights[n]) for n in weights)]:
        assert ours == pytest.approx(descent.numerical_gradient(loss, array, 1e-6), abs=1e-7)


@pytest.mark.parametrize("examples", [XOR, [*XOR, ("so so", "neither")]])
def test_the_classifiers_gradients_and_loss(examples):
    model = NeuralClassifier.train(examples, hidden=3, epochs=2)
    assert max(check_gradients(model, examples).values()) < 1e-8
    chances = [list(model.probabilities(text).values()) for text, _ in examples]
    assert model.loss(examples)[0] == pytest.approx(log_loss([y for _, y in examples], chances))


def test_the_check_finds_a_wrong_slope():
    network = lesson_network("tanh")
    assert max(check_gradients(network, [("not", 1)]).values()) < 1e-8
    network.activation = network.activation._replace(slope=np.ones_like)
    gaps = check_gradients(network, [("not", 1)])
    assert gaps["W2"] < 1e-8 < 0.01 < gaps["W1"]


def test_extreme_scores_stay_finite():
    scores = np.array([[1000.0], [-1000.0]])
    assert layers.sigmoid(scores).tolist() == [[1], [0]]
    assert layers.cross_entropy(scores, [0, 1])[0] == 1000


@pytest.mark.parametrize("seed", range(3))
def test_learns_xor(seed):
    model = NeuralClassifier.train(XOR, hidden=4, epochs=300, rate=1, seed=seed)
    assert all(model.probabilities(text)[label] > 0.9 for text, label in XOR)


@pytest.mark.parametrize("settings", [{"hidden": 0}, {"activation": "linear"}])
def test_a_linear_model_cannot(settings):
    model = NeuralClassifier.train(XOR, epochs=200, **settings)
    assert model.losses[-1] == pytest.approx(math.log(2), abs=1e-3)


def test_training_depends_on_the_seed_alone():
    first, again, other = (NeuralClassifier.train(XOR, seed=seed).losses for seed in (1, 1, 2))
    assert first == again != other


def test_filters_real_spam(public):
    public("sms-spam")
    spam = data.spam()
    model = NeuralClassifier.train(spam.train, min_count=2, epochs=4)
    assert classify.evaluate(model, spam.test).by_label["spam"].f1 > 0.92


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: NeuralClassifier.train([]), "no examples"),
        (lambda: NeuralClassifier.train(XOR[:1]), "two labels"),
        (lambda: NeuralClassifier.train(XOR, min_count=9), "too rare"),
        (lambda: NeuralClassifier.train(XOR, epochs=0), "epochs must"),
        (lambda: NeuralClassifier.train(XOR, rate=math.nan), "rate must"),
        (lambda: NeuralClassifier.train(XOR, activation="step"), "no activation"),
        (lambda: NeuralClassifier.train(XOR, activation="linear", rate=1e99), "overflowed"),
        (lambda: check_gradients(NeuralClassifier.train(XOR, hidden=2000), XOR), "at most"),
        (lambda: check_gradients(classify.NaiveBayes.train(XOR), XOR), "NaiveBayes"),
        (lambda: Network({"W1": [[1]]}), "four arrays"),
        (lambda: Network({"W1": [[1]], "b1": [0], "W2": [1], "b2": [0]}), r"W2 .* \(1, 1\)"),
        (lambda: lesson_network().probability([1]), "shape"),
        (lambda: lesson_network().probability([1, math.inf]), "between"),
        (lambda: lesson_network().probability("1 0"), "as in not=0.5"),
        (lambda: lesson_network().probability("nto=1"), "as in not=0.5"),
        (lambda: lesson_network().backpropagate("not", 2), "0 or 1"),
        (lambda: lesson_network().loss([1, 0]), "pair"),
        (lambda: Network.from_tables("x\nh 1", "g\np 1"), "a column for each of h"),
    ],
)
def test_bad_input_is_explained(call, message):
    with pytest.raises(NlpkitError, match=message):
        call()


def test_tables_and_inputs_as_people_type_them():
    hidden = "\ufeff| unit | Bias | नहीं | x |\r\n|--|--|--|--|\r\n"
    hidden += "| a | −1/2 | 1,5 | .5 |\r\n| b | 0 | 1e-1 | +2 |"
    network = Network.from_tables(hidden, "b,a\ny,3,4")
    expected = {"W1": [[1.5, 0.1], [0.5, 2]], "b1": [-0.5, 0], "W2": [[4], [3]], "b2": [0]}
    assert {name: array.tolist() for name, array in network.weights.items()} == expected
    for typed in ["x=0.5 नहीं", "x = 1/2, नहीं है", "नहीं=1;x=0,5"]:
        assert network.backpropagate(typed, 1).inputs.tolist() == [1, 0.5]


def test_a_bad_number_is_placed_and_a_long_table_refused():
    with pytest.raises(InputError) as error:
        Network.from_tables("x y\nh 1 1/0", "h\np 1")
    assert (error.value.place.source, error.value.line, error.value.column) == ("hidden", 2, 5)
    with pytest.raises(TooLargeError):
        Network.from_tables("x " * 20_000, "h\np 1")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("field", ["hidden", "output", "inputs"])
def test_damaged_text_raises_only_our_errors(field):
    sound = {"hidden": NOT_BAD["hidden"], "output": NOT_BAD["output"], "inputs": "not=1 bad"}

    def read(text):
        hidden, output, inputs = (sound | {field: text}).values()
        step = Network.from_tables(hidden, output).backpropagate(inputs, 1)
        assert "nan" in text or "nan" not in " ".join(captions(step))

    assert survivors(read, sound[field], Random(0), 200, ["bias", "h1", "e99", "9" * 9, "१"])


def test_names_stay_text_and_a_wide_network_is_summed_up():
    name = NASTY.replace(";", "")
    step = Network.from_tables(f"{name}\nh 1", "h\np 1").backpropagate([1], 1)
    assert all(name in text for text in all_text(step))
    wide = Network(layers.random_layers([9, 2, 1], np.random.default_rng(0)))
    assert "up to 8 units" in all_text(wide.backpropagate([1] * 9, 0))[1]


def test_compare_works_out_the_first_wrong_unit():
    step = lesson_network().backpropagate("not bad", 0)
    assert "is right" in text_of(viz.compare(step, step.gradients))
    assert "At h2" in text_of(viz.compare(step, step.gradients | {"b1": [0.25, 1, 0]}))
    with pytest.raises(NlpkitError, match="shapes"):
        viz.compare(step, step.gradients | {"b1": 0.25})


def test_the_training_explorer_refuses_a_long_list():
    assert isinstance(widgets.explore_training("a: x\nb: y\n" * 16).problem, TooLargeError)

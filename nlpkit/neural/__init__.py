"""Neural networks, embeddings, language models and attention, in numpy (lessons 5.1 and 5.2)."""

from nlpkit.neural.attention import attend
from nlpkit.neural.classifier import NeuralClassifier
from nlpkit.neural.descent import check_gradients
from nlpkit.neural.language_models import FeedForwardModel, RecurrentModel
from nlpkit.neural.network import Network
from nlpkit.neural.skipgram import Word2Vec, analogy

__all__ = [
    "FeedForwardModel",
    "Network",
    "NeuralClassifier",
    "RecurrentModel",
    "Word2Vec",
    "analogy",
    "attend",
    "check_gradients",
]

"""Association: how much more often than by chance does a word occur in a context?

Each function takes whole arrays of P(word, context), P(word) and P(context), an entry for each
cell that has a count. A cell with none is rarer than chance, and so its weight stays 0.
"""

import numpy as np


def ppmi(joint: np.ndarray, word: np.ndarray, context: np.ndarray) -> np.ndarray:
    """Positive pointwise mutual information, in bits."""
    return np.maximum(0, np.log2(joint / (word * context)))


def t_test(joint: np.ndarray, word: np.ndarray, context: np.ndarray) -> np.ndarray:
    """The excess over chance, scaled by the spread that chance would have."""
    chance = word * context
    return np.maximum(0, (joint - chance) / np.sqrt(chance))

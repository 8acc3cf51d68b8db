"""Pictures of networks, of their training, and of attention."""

from nlpkit.viz.neural import attention, network, training

__all__ = ["attention", "network", "training"]

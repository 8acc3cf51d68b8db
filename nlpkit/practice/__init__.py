"""Exam problems, made from a seed. Their solutions are the steps of the library's algorithms."""

from nlpkit.practice.problems import Problem, Verdict
from nlpkit.practice.topics import TOPICS, problem

__all__ = ["TOPICS", "Problem", "Verdict", "problem"]

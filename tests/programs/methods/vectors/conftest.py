"""The paper's formulas in floating point, on whole vectors, to set against the machine's."""

import numpy as np
import pytest

from programs.methods.vectors.method import SentenceStep
from programs.methods.vectors.reference import UNITY, weighted
from programs.stages.syntax.reference import Group

DIMENSION = 1053


def _vector(concepts):
    vector = np.zeros(DIMENSION)
    vector[list(concepts)] = 1
    return vector


def _normed(vector):
    return vector / (np.linalg.norm(vector) or 1)


def _phrase(node, vectors):
    if isinstance(node, Group):
        members = (weight * _phrase(member, vectors) for weight, member in weighted(node))
        return _normed(sum(members, _vector(())))
    return _normed(_vector(vectors.get(node, ())))


def _errors(job, translating):
    for step in (s for _, parts in job.tally.worked for part in parts for s in part.steps):
        if isinstance(step, SentenceStep):
            run = step.run
            sentence = _normed(sum(_phrase(n, run.vectors) for n in step.analysis.collected))
            ours = sum(share / UNITY * _vector(run.vectors[u]) for u, share in run.shares.items())
            yield np.abs(ours - sentence).max()
            continue
        concepts = run.vectors[step.unit]
        english = sum(sentence[c] * _normed(_vector(translating(c))) for c in concepts)
        for each in step.transfer.equivalents:
            yield abs(each.projection / UNITY - english @ _normed(_vector(each.heads)))


@pytest.fixture(scope="session")
def rounding_errors():
    """(job, the heads of a concept) -> the error in each sentence's vector and each projection."""
    return lambda job, translating=lambda head: [head]: list(_errors(job, translating))

"""Word alignment, and first embeddings in which a word lies beside its translations.

With these the model starts out with a dictionary, and spends its few hours on grammar.
"""

from typing import TypeAlias

import numpy as np
from batches import Example
from numpy.typing import NDArray
from scipy import sparse
from vocabulary import SIZE

Floats: TypeAlias = NDArray[np.float32]


def translation_table(sources: list[list[int]], targets: list[list[int]], least: float = 0.002) -> sparse.csr_matrix:
    """IBM model 1: row x holds p(y | x) where that is over `least`. Token 0 stands for the empty word."""
    links = np.concatenate([np.add.outer(t, np.array([0, *s]) * SIZE).ravel() for s, t in zip(sources, targets)])
    widths = np.repeat([len(s) + 1 for s in sources], [len(t) for t in targets])
    starts = np.cumsum(widths) - widths
    keys, link = np.unique(links, return_inverse=True)
    x, y = np.divmod(keys, SIZE)
    p = np.ones(len(keys), np.float32)
    for _ in range(5):
        share = p[link]
        share /= np.repeat(np.add.reduceat(share, starts), widths)
        counts = np.bincount(link, share)
        p = (counts / (np.bincount(x, counts)[x] + 1)).astype(np.float32)
    keep = (p > least) & (x > 0)
    return sparse.csr_matrix((p[keep], (x[keep], y[keep])), shape=(SIZE, SIZE))


def alignment(examples: list[Example]) -> sparse.csr_matrix:
    """Symmetric strength of each English and Chinese token as translations of each other."""
    short = [e for e in examples if e.weight >= 0.4 and max(len(e.en), len(e.zh)) <= 24]
    en, zh = [e.en for e in short], [e.zh for e in short]
    both = translation_table(en, zh).multiply(translation_table(zh, en).T).sqrt()
    return both.maximum(both.T).tocsr()


def unit(rows: Floats) -> Floats:
    return np.asarray(rows / (np.linalg.norm(rows, axis=1, keepdims=True) + 1e-9), np.float32)


def neighbour_vectors(examples: list[Example], width: int, random: np.random.Generator) -> Floats:
    """Factorises the positive mutual information of each token with the tokens just before and after it."""
    ids = np.concatenate([[0, *e.en, 0, *e.zh] for e in examples])
    after = sparse.csr_matrix((np.ones(len(ids) - 1, np.float32), (ids[:-1], ids[1:])), shape=(SIZE, SIZE))
    counts = sparse.hstack([after, after.T]).tocoo()
    rows, columns = np.asarray(counts.sum(1)).ravel(), np.asarray(counts.sum(0)).ravel() ** 0.75
    counts.data = np.maximum(np.log(counts.data * columns.sum() / rows[counts.row] / columns[counts.col]), 0)
    matrix = counts.tocsr()
    basis = random.standard_normal((SIZE, width), np.float32)
    for _ in range(2):
        basis = np.linalg.qr(matrix @ (matrix.T @ basis))[0]
    return unit(basis)


def first_embeddings(examples: list[Example], strength: sparse.csr_matrix, width: int) -> Floats:
    random = np.random.default_rng(0)
    vectors = unit(neighbour_vectors(examples, width, random) + unit(random.standard_normal((SIZE, width), np.float32)))
    mixing = sparse.diags(1 / (np.asarray(strength.sum(1)).ravel() + 0.1)) @ strength
    for _ in range(2):
        vectors = unit(vectors + 0.8 * (mixing @ vectors))
    return unit(vectors - vectors.mean(0))

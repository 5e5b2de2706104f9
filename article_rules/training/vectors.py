"""Word vectors from the neighbours that words have in native text: the tagger's starting point."""

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

NEIGHBOURS = 600
"""Only the commonest words count as neighbours; they say most about a part of speech."""


def word_vectors(
    words: NDArray[np.int32], articles: NDArray[np.int8], size: int, width: int
) -> NDArray[np.float32]:
    """Reduces the positive mutual information of each word with its four neighbours and article.

    `words` is running text as rows of a vocabulary of `size`, commonest first.
    """
    neighbours = np.minimum(words, NEIGHBOURS - 1)
    blocks = [_association(words, np.roll(neighbours, shift), size) for shift in (-2, -1, 1, 2)]
    blocks.append(4 * _association(words, articles.astype(np.int32), size))
    matrix = sparse.hstack(blocks).toarray()
    matrix /= np.linalg.norm(matrix, axis=1, keepdims=True) + 1e-6
    matrix -= matrix.mean(axis=0)
    values, axes = np.linalg.eigh(matrix.T @ matrix)
    vectors = matrix @ (axes[:, -width:] * np.maximum(values[-width:], 1e-6) ** -0.25)
    return np.asarray(vectors / (vectors.std() + 1e-6), np.float32)


def _association(
    words: NDArray[np.int32], others: NDArray[np.int32], size: int
) -> sparse.csr_array:
    pairs = np.bincount(words.astype(np.int64) * NEIGHBOURS + others, minlength=size * NEIGHBOURS)
    counts = pairs.reshape(size, NEIGHBOURS).astype(np.float32)
    expected = counts.sum(axis=1, keepdims=True) * (counts.sum(axis=0) / counts.sum())
    return sparse.csr_array(np.log(np.maximum((counts + 0.3) / (expected + 0.3), 1)))

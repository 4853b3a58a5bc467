"""Builds, once for each work folder, what training needs: vocabulary, token ids and word alignment."""

import pickle
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from batches import Example, to_examples
from corpus import own_pairs, public_pairs, without_development
from lexicon import alignment
from scipy import sparse
from tokenizers import Tokenizer
from vocabulary import END, INTO_EN, INTO_ZH, SIZE, train_tokenizer


@dataclass
class Prepared:
    examples: list[Example]
    strength: sparse.csr_matrix

    def counts(self) -> dict[int, torch.Tensor]:
        """How often each token is a target, by direction."""

        def count(rows: list[list[int]]) -> torch.Tensor:
            weights = np.repeat([e.weight for e in self.examples], [len(row) + 1 for row in rows])
            return torch.tensor(np.bincount(np.concatenate([[*row, END] for row in rows]), weights, SIZE)).float()

        return {INTO_ZH: count([e.zh for e in self.examples]), INTO_EN: count([e.en for e in self.examples])}

    def terms(self, tokenizer: Tokenizer) -> dict[int, int]:
        """Whole words, not the commonest, with one clear translation: those that a placeholder may stand for."""
        links, counts = self.strength.tocoo(), sum(self.counts().values(), torch.zeros(SIZE))
        terms = {}
        for x, y in zip(links.row[links.data > 0.45].tolist(), links.col[links.data > 0.45].tolist()):
            english, chinese = tokenizer.id_to_token(x), tokenizer.id_to_token(y)
            if english.startswith(" ") and len(english) > 3 and len(chinese) > 1 and counts[x] < 1500:
                terms[x], terms[y] = y, x
        return terms


def prepare(data: Path, work: Path) -> tuple[Tokenizer, Prepared]:
    vocabulary, cache = work / "tokenizer.json", work / "prepared.pickle"
    if not cache.exists():
        pairs = without_development(public_pairs(data), data)
        if not vocabulary.exists():
            train_tokenizer(pairs + without_development(own_pairs(), data)).save(str(vocabulary))
        examples = to_examples(Tokenizer.from_file(str(vocabulary)), pairs)
        cache.write_bytes(pickle.dumps(Prepared(examples, alignment(examples))))
    return Tokenizer.from_file(str(vocabulary)), pickle.loads(cache.read_bytes())

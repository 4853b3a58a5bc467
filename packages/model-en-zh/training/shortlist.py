"""Writes, for each source token, the tokens that its translation may need.

Scoring only these and the commonest tokens, not the whole vocabulary, saves most of a translation's time.
The file is little-endian uint16: COMMON tokens for Chinese, COMMON for English, then EACH for every token.
"""

import argparse
from pathlib import Path

import numpy as np
from batches import to_examples
from corpus import own_pairs, without_development
from lexicon import translation_table
from prepare import Prepared, prepare
from scipy import sparse
from vocabulary import INTO_EN, INTO_ZH, SIZE

COMMON, EACH = 1000, 40
SHIPPED = Path(__file__).parent.parent / "model"


def shortlists(prepared: Prepared) -> list[np.ndarray]:
    counts = prepared.counts()
    common = [counts[into].argsort(descending=True)[:COMMON].numpy() for into in (INTO_ZH, INTO_EN)]
    usable = [e for e in prepared.examples if e.weight >= 0.4 and max(len(e.en), len(e.zh)) <= 24]
    en, zh = [e.en for e in usable], [e.zh for e in usable]
    table = sparse.csr_matrix((SIZE, SIZE))
    for sources, targets, always in ((en, zh, common[0]), (zh, en, common[1])):
        table += translation_table(sources, targets, 1e-4) @ sparse.diags(1.0 - np.isin(np.arange(SIZE), always))
    rows = (table[token] for token in range(SIZE))
    best = (row.indices[np.argsort(-row.data)[:EACH]] for row in rows)
    return common + [np.pad(ids, (0, EACH - len(ids))) for ids in best]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--work", type=Path, required=True)
    options = parser.parse_args()
    tokenizer, prepared = prepare(options.data, options.work)
    prepared.examples += 3 * to_examples(tokenizer, without_development(own_pairs(), options.data))
    (SHIPPED / "shortlist.bin").write_bytes(np.concatenate(shortlists(prepared)).astype("<u2").tobytes())

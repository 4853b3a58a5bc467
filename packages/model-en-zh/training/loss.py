"""Cross-entropy, over a sample of the vocabulary for training and over all of it for measuring."""

import torch
from batches import Batch
from network import Translator
from torch import Tensor
from torch.nn import functional as F
from vocabulary import PAD, SIZE


def outputs(model: Translator, batch: Batch) -> tuple[Tensor, Tensor]:
    real = batch.target != PAD
    return model(batch.source, F.pad(batch.target[:, :-1], (1, 0), value=PAD))[real], batch.target[real]


def sampled_loss(model: Translator, batch: Batch, chance: Tensor) -> Tensor:
    """Scores the batch's own tokens and a draw of the others, each weighted by the inverse of its chance."""
    vectors, wanted = outputs(model, batch)
    chance = chance.index_fill(0, torch.cat([wanted, batch.source.flatten()]), 1.0)
    chosen = (torch.rand(SIZE) < chance).nonzero()[:, 0]
    rows = F.embedding(chosen, model.embedding, sparse=True)
    logits = torch.addmm(model.bias[chosen] - chance[chosen].log(), vectors, rows.T)
    return F.cross_entropy(logits, torch.searchsorted(chosen, wanted), reduction="sum")


@torch.no_grad()
def mean_loss(model: Translator, batches: list[Batch]) -> float:
    total, count = 0.0, 0
    for batch in batches:
        vectors, wanted = outputs(model, batch)
        total += F.cross_entropy(vectors @ model.embedding.T + model.bias, wanted, reduction="sum").item()
        count += len(wanted)
    return total / count

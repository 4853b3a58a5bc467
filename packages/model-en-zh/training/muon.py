"""Muon: momentum whose singular values are pushed towards one before each step."""

import torch
from torch import Tensor

# Quintic steps that bring singular values from about 0.005 and up close to one.
STEPS = [(8.2051, -22.9019, 16.4607), (4.0669, -2.8612, 0.5184), (3.9096, -2.8234, 0.5250), (3.2856, -2.4153, 0.4853)]


def orthogonal(update: Tensor) -> Tensor:
    """Iterates on the small Gram matrix, which is cheaper than on the update itself."""
    if update.shape[0] > update.shape[1]:
        return orthogonal(update.T).T
    gram = update @ update.T
    size = gram.norm() * 1.05 + 1e-20
    gram /= size
    total = None
    for n, (a, b, c) in enumerate(STEPS):
        factor = torch.addmm(gram, gram, gram, beta=b, alpha=c)
        factor.diagonal().add_(a)
        total = factor if total is None else factor @ total
        if n < len(STEPS) - 1:
            gram = factor @ gram @ factor
    assert total is not None
    return (total / size.sqrt()) @ update


@torch.no_grad()
def muon_step(weights: list[Tensor], momenta: list[Tensor], rate: float, decay: float) -> None:
    for weight, momentum in zip(weights, momenta):
        assert weight.grad is not None
        momentum.lerp_(weight.grad, 0.07)
        step = orthogonal(weight.grad.lerp(momentum, 0.93))
        weight.mul_(1 - rate * decay).sub_(step, alpha=rate * max(1, weight.shape[1] / weight.shape[0]) ** 0.5)

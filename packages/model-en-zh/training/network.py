"""One pre-norm Transformer for both directions; the source's first token names the target language.

Beside the usual layers, the decoder attends once to the source's raw embeddings and adds the result to its
output. Embeddings are tied and translations lie close together, so that is a dictionary look-up, or a copy.
"""

import torch
from torch import Tensor, nn
from torch.nn import functional as F
from vocabulary import PAD, SIZE

WIDTH, HEADS, HIDDEN = 256, 4, 640
ENCODER_LAYERS, DECODER_LAYERS = 4, 2
POSITIONS, REACH = 128, 12
SCALE = WIDTH**0.5
HIDE = -1e4


def norm(x: Tensor) -> Tensor:
    return F.layer_norm(x, (WIDTH,))


def matrix(inputs: int, outputs: int, gain: float = 1.0) -> nn.Parameter:
    return nn.Parameter(torch.randn(inputs, outputs) * gain * inputs**-0.5)


def attend(query: Tensor, key: Tensor, value: Tensor, bias: Tensor) -> Tensor:
    q, k, v = (x.unflatten(-1, (HEADS, -1)).transpose(1, 2) for x in (query, key, value))
    weights = (q @ k.transpose(2, 3) * (WIDTH // HEADS) ** -0.5 + bias).softmax(-1)
    return (weights @ v).transpose(1, 2).flatten(2)


def distances(length: int) -> Tensor:
    """For each query and key position, the index of their clipped distance."""
    at = torch.arange(length)
    return (at[None] - at[:, None]).clamp(-REACH, REACH) + REACH


class Layer(nn.Module):
    def __init__(self, decoder: bool) -> None:
        super().__init__()
        self.decoder = decoder
        self.qkv, self.out = matrix(WIDTH, 3 * WIDTH, 0.7), matrix(WIDTH, WIDTH, 0.1)
        self.up, self.down = matrix(WIDTH, 2 * HIDDEN), matrix(HIDDEN, WIDTH, 0.1)
        offsets = torch.arange(-REACH, REACH + 1)
        self.near = nn.Parameter(-torch.tensor([[1.0], [0.5], [0.2], [0.0]]) * (offsets.abs() - 1).abs())
        if decoder:
            self.cross_q, self.cross_kv = matrix(WIDTH, WIDTH, 0.7), matrix(WIDTH, 2 * WIDTH, 0.7)
            self.cross_out = matrix(WIDTH, WIDTH, 0.3)

    def forward(self, x: Tensor, mask: Tensor, memory: Tensor, memory_mask: Tensor) -> Tensor:
        q, k, v = (norm(x) @ self.qkv).chunk(3, -1)
        x = x + attend(q, k, v, mask + self.near[:, distances(x.shape[1])]) @ self.out
        if self.decoder:
            k, v = (memory @ self.cross_kv).chunk(2, -1)
            x = x + attend(norm(x) @ self.cross_q, k, v, memory_mask) @ self.cross_out
        gate, value = (norm(x) @ self.up).chunk(2, -1)
        return x + (F.silu(gate) * value) @ self.down


class Translator(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.embedding = nn.Parameter(torch.randn(SIZE, WIDTH) / SCALE)
        self.bias = nn.Parameter(torch.zeros(SIZE))
        angles = torch.arange(POSITIONS)[:, None] * 200 ** -torch.linspace(0, 1, WIDTH // 2)
        self.position = nn.Parameter(0.5 * torch.cat([angles.sin(), angles.cos()], 1) / SCALE)
        self.encoder = nn.ModuleList(Layer(False) for _ in range(ENCODER_LAYERS))
        self.decoder = nn.ModuleList(Layer(True) for _ in range(DECODER_LAYERS))
        self.look, self.final = matrix(WIDTH, WIDTH, 0.3), matrix(WIDTH, WIDTH, 0.5)
        self.gate = nn.Parameter(torch.zeros(WIDTH, 1))

    def embed(self, words: Tensor) -> Tensor:
        return (words + self.position[: words.shape[1]]) * SCALE

    def forward(self, source: Tensor, previous: Tensor) -> Tensor:
        """The vector, at each target position, whose products with the embeddings are the logits."""
        words = F.embedding(source, self.embedding, sparse=True)
        mask = (source == PAD)[:, None, None] * HIDE
        memory = self.embed(words)
        for layer in self.encoder:
            memory = layer(memory, mask, memory, mask)
        memory = norm(memory)
        x = self.embed(F.embedding(previous, self.embedding, sparse=True))
        causal = torch.full((x.shape[1], x.shape[1]), HIDE).triu(1)
        for layer in self.decoder:
            x = layer(x, causal, memory, mask)
        x = norm(x)
        found = (x @ self.look @ memory.transpose(1, 2) / SCALE + mask[:, 0]).softmax(-1) @ words
        return x @ self.final + (x @ self.gate).sigmoid() * SCALE * found

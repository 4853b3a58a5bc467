"""The network of network.py as two ONNX graphs, with the tensor names of Opus-MT's exports."""

import numpy as np
from graph import BOOL, FLOAT, INT64, Graph, Shape
from network import DECODER_LAYERS, ENCODER_LAYERS, HEADS, HIDE, POSITIONS, SCALE, WIDTH, distances

# The encoder's output is its states, then the source's raw embeddings.
STATES: Shape = ["batch", "source", 2 * WIDTH]


def norm(g: Graph, x: str) -> str:
    return g("LayerNormalization", x, np.ones(WIDTH))


def heads(g: Graph, x: str) -> str:
    return g("Transpose", g("Reshape", x, [0, 0, HEADS, WIDTH // HEADS]), perm=[0, 2, 1, 3])


def attend(g: Graph, q: str, k: str, v: str, bias: str) -> str:
    scores = g("Mul", g("MatMul", heads(g, q), g("Transpose", k, perm=[0, 1, 3, 2])), (WIDTH // HEADS) ** -0.5)
    mixed = g("MatMul", g("Softmax", g("Add", scores, bias)), v)
    return g("Reshape", g("Transpose", mixed, perm=[0, 2, 1, 3]), [0, 0, WIDTH])


def split(g: Graph, x: str, parts: int) -> list[str]:
    return g.many(parts, "Split", x, axis=-1, num_outputs=parts)


def feed_forward(g: Graph, x: str, layer: str) -> str:
    gate, value = split(g, g.times(norm(g, x), f"{layer}.up"), 2)
    return g("Add", x, g.times(g("Mul", g("Mul", gate, g("Sigmoid", gate)), value), f"{layer}.down"))


def words(g: Graph, ids: str) -> str:
    values, scale = g.quantised("embedding", by_row=True)
    return g("Mul", g("Cast", g("Gather", values, ids), to=FLOAT), g("Gather", scale, ids))


def placed(g: Graph, vectors: str, start: str, end: str) -> str:
    return g("Mul", g("Add", vectors, g("Slice", g.weight("position"), start, end)), SCALE)


def window(g: Graph, table: object, start: str, end: str) -> str:
    """Of a table by query and key position, the queries from `start` and all keys, both up to `end`."""
    return g("Slice", table, g("Concat", start, [0], axis=0), g("Concat", end, end, axis=0))


def nearness(g: Graph, layer: str, offsets: str) -> str:
    return g("Gather", g.weight(f"{layer}.near"), offsets, axis=1)


def padding(g: Graph, mask: str) -> str:
    return g("Unsqueeze", g("Mul", g("Sub", 1.0, g("Cast", mask, to=FLOAT)), HIDE), [1, 2])


def length(g: Graph, x: str, axis: int) -> str:
    return g("Shape", x, start=axis, end=axis + 1)


def build_encoder(g: Graph) -> None:
    ids = g.input("input_ids", INT64, ["batch", "source"])
    mask = padding(g, g.input("attention_mask", INT64, ["batch", "source"]))
    start, end, raw = g.constant([0]), length(g, ids, 1), words(g, ids)
    x, offsets = placed(g, raw, start, end), window(g, distances(POSITIONS).int().numpy(), start, end)
    for layer in (f"encoder.{n}" for n in range(ENCODER_LAYERS)):
        q, k, v = split(g, g.times(norm(g, x), f"{layer}.qkv"), 3)
        mixed = attend(g, q, heads(g, k), heads(g, v), g("Add", mask, nearness(g, layer, offsets)))
        x = feed_forward(g, g("Add", x, g.times(mixed, f"{layer}.out")), layer)
    g.output("last_hidden_state", g("Concat", norm(g, x), raw, axis=2), STATES)


def cached(g: Graph, name: str, fresh: list[str]) -> list[str]:
    """Appends new keys and values to those that came in, and hands both out again."""
    whole = []
    for part, value in zip(("key", "value"), fresh):
        past = g.input(f"past_key_values.{name}.{part}", FLOAT, ["batch", HEADS, f"past {name}", WIDTH // HEADS])
        whole.append(g("Concat", past, heads(g, value), axis=2))
        g.output(f"present.{name}.{part}", whole[-1], ["batch", HEADS, f"present {name}", WIDTH // HEADS])
    return whole


def build_decoder(g: Graph) -> None:
    ids = g.input("input_ids", INT64, ["batch", "target"])
    memory, raw = split(g, g.input("encoder_hidden_states", FLOAT, STATES), 2)
    mask = padding(g, g.input("encoder_attention_mask", INT64, ["batch", "source"]))
    g.input("use_cache_branch", BOOL, [1])  # Not needed: the caches' lengths say what is left to compute.
    unseen = g("Slice", memory, length(g, "past_key_values.0.encoder.key", 2), [POSITIONS], [1])
    start = length(g, "past_key_values.0.decoder.key", 2)
    end = g("Add", start, length(g, ids, 1))
    x, offsets = placed(g, words(g, ids), start, end), window(g, distances(POSITIONS).int().numpy(), start, end)
    causal = window(g, np.triu(np.full((POSITIONS, POSITIONS), HIDE), 1), start, end)
    for n in range(DECODER_LAYERS):
        layer = f"decoder.{n}"
        q, *fresh = split(g, g.times(norm(g, x), f"{layer}.qkv"), 3)
        k, v = cached(g, f"{n}.decoder", fresh)
        x = g("Add", x, g.times(attend(g, q, k, v, g("Add", causal, nearness(g, layer, offsets))), f"{layer}.out"))
        k, v = cached(g, f"{n}.encoder", split(g, g.times(unseen, f"{layer}.cross_kv"), 2))
        mixed = attend(g, g.times(norm(g, x), f"{layer}.cross_q"), k, v, mask)
        x = feed_forward(g, g("Add", x, g.times(mixed, f"{layer}.cross_out")), layer)
    x = norm(g, x)
    scores = g("Div", g("MatMul", g.times(x, "look"), g("Transpose", memory, perm=[0, 2, 1])), SCALE)
    found = g("MatMul", g("Softmax", g("Add", scores, g("Squeeze", mask, [1]))), raw)
    gate = g("Mul", g("Sigmoid", g("MatMul", x, g.weight("gate"))), SCALE)
    output = g("Reshape", g("Add", g.times(x, "final"), g("Mul", gate, found)), [-1, WIDTH])
    # The one input that Opus-MT lacks: the tokens to score. All of them give its logits.
    wanted = g.input("shortlist", INT64, ["shortlist"])
    logits = g("Gemm", output, words(g, wanted), g("Gather", g.weight("bias"), wanted), transB=1)
    shape = g("Concat", g("Shape", ids), [-1], axis=0)
    g.output("logits", g("Reshape", g("LogSoftmax", logits), shape), ["batch", "target", "shortlist"])

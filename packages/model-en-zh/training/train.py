"""Trains the model, and goes on from the work folder's checkpoint if there is one."""

import argparse
import copy
import gc
import signal
import threading
import time
from collections.abc import Iterator
from pathlib import Path

import torch
from batches import Batch, draw, pack, to_examples
from corpus import development_sets, own_pairs, without_development
from lexicon import first_embeddings
from loss import mean_loss, sampled_loss
from muon import muon_step
from network import WIDTH, Translator
from prepare import Prepared, prepare
from tokenizers import Tokenizer
from vocabulary import END, INTO_EN, INTO_ZH, PAD

BATCH_TOKENS, STEP_TOKENS, WARM_UP = 900, 3200, 60
MUON_RATE, ADAM_RATE, DECAY = 0.012, 1.5e-3, 0.03
SAVE_SECONDS = 300


def stream(data: Path, tokenizer: Tokenizer, prepared: Prepared) -> Iterator[Batch]:
    """Batches without end. Our own pairs are read again for each draw, so that new ones join a running job."""
    terms = prepared.terms(tokenizer)
    while True:
        own = to_examples(tokenizer, without_development(own_pairs(), data))
        yield from draw(prepared.examples + own, 0.1, terms, tokenizer, BATCH_TOKENS)


def development_batches(data: Path, tokenizer: Tokenizer) -> dict[str, list[Batch]]:
    sets, batches = development_sets(data), {}
    for name in ("tatoeba", "tuning"):
        examples = to_examples(tokenizer, sets[name])
        batches[f"{name} into zh"] = pack(INTO_ZH, [([INTO_ZH, *e.en], [*e.zh, END]) for e in examples], BATCH_TOKENS)
        batches[f"{name} into en"] = pack(INTO_EN, [([INTO_EN, *e.zh], [*e.en, END]) for e in examples], BATCH_TOKENS)
    return batches


class Run:
    """The model, its running average (which is what ships), and the optimisers."""

    def __init__(self, model: Translator) -> None:
        self.model, self.average = model, copy.deepcopy(model)
        named = dict(model.named_parameters())
        square = [n for n, p in named.items() if p.dim() == 2 and min(p.shape) == WIDTH and n != "embedding"]
        self.matrices: list[torch.Tensor] = [named.pop(name) for name in square]
        self.momenta = [torch.zeros_like(p) for p in self.matrices]
        self.adam = torch.optim.AdamW(named.values(), betas=(0.9, 0.99), weight_decay=0.02, fused=True)
        self.progress = {"steps": 0.0, "tokens": 0.0, "seconds": 0.0}

    def save(self, path: Path) -> None:
        parts = {name: getattr(self, name).state_dict() for name in ("model", "average", "adam")}
        torch.save({**parts, "momenta": self.momenta, "progress": self.progress}, path.with_suffix(".part"))
        path.with_suffix(".part").replace(path)

    def load(self, path: Path) -> None:
        saved = torch.load(path)
        for name in ("model", "average", "adam"):
            getattr(self, name).load_state_dict(saved[name])
        self.momenta, self.progress = saved["momenta"], saved["progress"]

    def step(self, batches: Iterator[Batch], chances: dict[int, torch.Tensor], rate: float) -> float:
        began, tokens, total = time.process_time(), 0, 0.0
        self.model.zero_grad()
        self.model.embedding.grad = torch.zeros_like(self.model.embedding)
        while tokens < STEP_TOKENS:
            batch = next(batches)
            loss = sampled_loss(self.model, batch, chances[batch.into])
            torch.autograd.backward(loss / STEP_TOKENS)
            tokens, total = tokens + int((batch.target != PAD).sum()), total + loss.item()
        self.progress["steps"] += 1
        rate *= min(1, self.progress["steps"] / WARM_UP)
        self.adam.param_groups[0]["lr"] = ADAM_RATE * rate
        self.adam.step()
        muon_step(self.matrices, self.momenta, MUON_RATE * rate, DECAY)
        for mean, now in zip(self.average.parameters(), self.model.parameters()):
            mean.data.lerp_(now.data, min(1, max(12 / self.progress["steps"], 0.002)))
        self.progress["tokens"] += tokens
        self.progress["seconds"] += time.process_time() - began
        return total / tokens


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="folder that holds parallel/ and nlu/")
    parser.add_argument("--work", type=Path, required=True, help="folder for checkpoints, outside the repository")
    parser.add_argument("--minutes", type=float, default=600)
    parser.add_argument("--rate", type=float, default=1.0, help="factor on the learning rates")
    parser.add_argument("--cool", action="store_true", help="lower the rate to zero, and save as cooled.pt")
    parser.add_argument("--threads", type=int, default=1)
    options = parser.parse_args()
    torch.set_num_threads(options.threads)
    torch.set_flush_denormal(True)
    options.work.mkdir(parents=True, exist_ok=True)
    tokenizer, prepared = prepare(options.data, options.work)
    counts, checkpoint, model = prepared.counts(), options.work / "checkpoint.pt", Translator()
    if not checkpoint.exists():
        model.embedding.data = torch.tensor(first_embeddings(prepared.examples, prepared.strength, WIDTH))
        model.bias.data = 0.7 * (counts[INTO_ZH] + counts[INTO_EN] + 5).log()
    run = Run(model)
    if checkpoint.exists():
        run.load(checkpoint)
    roots = {into: (count + 0.3).sqrt() for into, count in counts.items()}
    chances = {into: (root / root.sum() * 2600).clamp(max=1) for into, root in roots.items()}
    batches, development = stream(options.data, tokenizer, prepared), development_batches(options.data, tokenizer)
    gc.freeze()
    began = saved = time.time()
    done, stopping = 0.0, threading.Event()
    signal.signal(signal.SIGTERM, lambda *_: stopping.set())
    while done < 1:
        loss = run.step(batches, chances, options.rate * (1 - done if options.cool else 1))
        done = 1 if stopping.is_set() else (time.time() - began) / 60 / options.minutes
        if run.progress["steps"] % 20 == 0:
            print(*(f"{name} {value:.0f}" for name, value in run.progress.items()), f"loss {loss:.2f}", flush=True)
        if done >= 1 or time.time() - saved > SAVE_SECONDS:
            run.save(options.work / "cooled.pt" if options.cool else checkpoint)
            losses = (f"{name} {mean_loss(run.average, rows):.3f}" for name, rows in development.items())
            print("development loss", *losses, flush=True)
            saved = time.time()


if __name__ == "__main__":
    main()

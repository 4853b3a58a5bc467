"""Draws pairs by weight, varies them, and packs them into batches of one direction and similar length."""

import random
import re
from dataclasses import dataclass

import numpy as np
import torch
from corpus import Pair
from tokenizers import Tokenizer
from vocabulary import END, FIRST_PLACEHOLDER, INTO_EN, INTO_ZH, PAD, PLACEHOLDERS, UNKNOWN, encode

LONGEST = 56
Row = tuple[list[int], list[int]]


@dataclass(frozen=True)
class Example:
    en: list[int]
    zh: list[int]
    weight: float


@dataclass(frozen=True)
class Batch:
    into: int
    source: torch.Tensor
    target: torch.Tensor


def to_examples(tokenizer: Tokenizer, pairs: list[Pair]) -> list[Example]:
    sides = zip(encode(tokenizer, [p.en for p in pairs]), encode(tokenizer, [p.zh for p in pairs]), pairs)
    # A long pair costs more than it teaches about chat, so it is drawn less often.
    return [
        Example(en, zh, pair.weight * min(1, 18 / len(en)))
        for en, zh, pair in sides
        if max(len(en), len(zh)) <= LONGEST and UNKNOWN not in en + zh
    ]


def with_placeholders(source: list[int], target: list[int], terms: dict[int, int]) -> Row:
    """Renumbers the placeholders, and sometimes hides a term behind a new one, as a glossary does."""
    free = random.sample(range(FIRST_PLACEHOLDER, FIRST_PLACEHOLDER + PLACEHOLDERS), PLACEHOLDERS)
    in_source = {FIRST_PLACEHOLDER + n: token for n, token in enumerate(free)}
    in_target = dict(in_source)
    if random.random() < 0.1:
        found = [x for x in source if x in terms and source.count(x) == 1 and target.count(terms[x]) == 1]
        for x in random.sample(found, min(len(found), random.choice((1, 1, 2, 3)))):
            in_source[x] = in_target[terms[x]] = free.pop()
    return [in_source.get(x, x) for x in source], [in_target.get(y, y) for y in target]


def with_numbers(source: list[int], target: list[int], digits: dict[int, str]) -> Row:
    """Sometimes hides a number behind a placeholder, as the loader does with one that the model has lost."""

    def numbers(row: list[int]) -> dict[str, slice]:
        runs = re.finditer(r"\d+", "".join(digits.get(token, " ") for token in row))
        return {run[0]: slice(*run.span()) for run in runs}

    if random.random() < 0.15 and not digits.keys().isdisjoint(source):
        ours, theirs = numbers(source), numbers(target)
        if shared := sorted(ours.keys() & theirs.keys()):
            number, source, target = random.choice(shared), list(source), list(target)
            source[ours[number]] = target[theirs[number]] = [FIRST_PLACEHOLDER + 4]
    return source, target


def padded(rows: list[list[int]]) -> torch.Tensor:
    width = max(map(len, rows))
    return torch.tensor([row + [PAD] * (width - len(row)) for row in rows])


def pack(into: int, rows: list[Row], tokens: int) -> list[Batch]:
    rows.sort(key=lambda row: (len(row[1]) // 2, len(row[0])))
    batches, start = [], 0
    while start < len(rows):
        end, size = start, 0
        while end < len(rows) and size < 2 * tokens and len(rows[end][1]) // 2 == len(rows[start][1]) // 2:
            size += len(rows[end][0]) + len(rows[end][1])
            end += 1
        batches.append(Batch(into, padded([s for s, _ in rows[start:end]]), padded([t for _, t in rows[start:end]])))
        start = end
    return batches


def draw(
    examples: list[Example], share: float, terms: dict[int, int], tokenizer: Tokenizer, tokens: int
) -> list[Batch]:
    """Shuffled batches of both directions, holding `share` of one round."""
    stops = {tokenizer.token_to_id(mark) for mark in ".?!。？！"}
    digits = {tokenizer.token_to_id(space + digit): digit for digit in "0123456789" for space in ("", " ")}
    weights = np.array([e.weight for e in examples]) * share
    batches = []
    for into in (INTO_ZH, INTO_EN):
        rows = []
        for index in np.repeat(np.arange(len(examples)), (weights + np.random.rand(len(weights))).astype(int)):
            e = examples[index]
            source, target = (e.en, e.zh) if into == INTO_ZH else (e.zh, e.en)
            source, target = with_placeholders(*with_numbers(source, target, digits), terms)
            if len(source) > 3 and source[-1] in stops and random.random() < 0.08:
                source = source[:-1]  # People leave the last mark out.
            rows.append(([into, *source], [*target, END]))
        batches += pack(into, rows, tokens)
    random.shuffle(batches)
    return batches

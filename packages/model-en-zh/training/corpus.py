"""Reads the parallel text, and says how often each source is drawn."""

import gzip
import json
import re
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).parent

# Draws per pair in one round. Chat-like and human-translated text outweighs manuals and machine translation.
WEIGHTS = {
    "tatoeba": 3.0,
    "hsk-sentences": 3.0,
    "dictionary-by-gpt4": 2.0,
    "xpersona-human": 1.5,
    "chat-apps-ui": 1.5,
    "multiwoz-mt": 0.15,
    "crosswoz-mt": 0.15,
    "gsm8k": 0.25,
    "lobechat-agents": 0.6,
    "paws-x": 0.4,
    "python-docs": 0.1,
    "kubernetes-docs": 0.1,
    "angular-docs": 0.1,
    "comprehensive-rust-docs": 0.2,
    "godot-ui": 0.4,
}
OWN_WEIGHT = 4.5
# MASSIVE's translators replaced names and places with local ones; these slots they translated.
TRANSLATED_SLOTS = {"date", "time", "timeofday", "general_frequency", "house_place", "weather_descriptor"}


@dataclass(frozen=True)
class Pair:
    en: str
    zh: str
    weight: float = 1.0


def read_tsv(path: Path, weight: float = 1.0) -> list[Pair]:
    data = path.read_bytes()
    text = (gzip.decompress(data) if path.suffix == ".gz" else data).decode()
    rows = ([cell.strip() for cell in line.split("\t")] for line in text.split("\n"))
    return [Pair(row[0], row[1], weight) for row in rows if len(row) == 2 and all(row)]


def massive_pairs(data: Path) -> list[Pair]:
    def texts(locale: str) -> dict[str, str]:
        with gzip.open(data / f"nlu/massive/{locale}.train.jsonl.gz", "rt") as lines:
            rows = [json.loads(line) for line in lines]
        return {r["id"]: r["text"] for r in rows if all(s["name"] in TRANSLATED_SLOTS for s in r["slots"])}

    en, zh = texts("en-US"), texts("zh-CN")
    return [Pair(text, zh[key].replace(" ", "")) for key, text in en.items() if key in zh]


def public_pairs(data: Path) -> list[Pair]:
    files = sorted((data / "parallel/en-zh").glob("*.train.tsv.gz"))
    if not files:
        raise SystemExit(f"No training files in {data / 'parallel/en-zh'}")
    pairs = [pair for file in files for pair in read_tsv(file, WEIGHTS.get(file.name.split(".")[0], 1.0))]
    return pairs + massive_pairs(data)


def own_pairs() -> list[Pair]:
    return [pair for file in sorted((HERE / "pairs").glob("*.tsv")) for pair in read_tsv(file, OWN_WEIGHT)]


def development_sets(data: Path) -> dict[str, list[Pair]]:
    files = {name: data / f"parallel/en-zh/{name}.dev.tsv.gz" for name in ("tatoeba", "flores")}
    files |= {name: HERE / f"{name}.tsv" for name in ("held-out", "tuning")}
    return {name: read_tsv(file) for name, file in files.items()}


def bare(text: str) -> str:
    return re.sub(r"\W", "", text.lower()).replace("您", "你")


def without_development(pairs: list[Pair], data: Path) -> list[Pair]:
    """Drops every pair that shares a side with a pair kept for measuring, whatever its case and punctuation."""
    kept = {bare(side) for rows in development_sets(data).values() for p in rows for side in (p.en, p.zh)}
    return [p for p in pairs if bare(p.en) not in kept and bare(p.zh) not in kept]

"""Fits the shipped model's confidence on tuning.tsv, as the probability that a translation is close to a reference."""

import json

import numpy as np
from corpus import HERE, read_tsv
from evaluate import realize
from sacrebleu.metrics import CHRF
from scipy.optimize import minimize

CONFIG = HERE.parent / "model/config.json"
# The sentence chrF that counts as close. Chinese scores lower for the same quality.
CLOSE = {"zh": 30, "en": 50}


def refit(confidence: np.ndarray, close: np.ndarray) -> tuple[float, float]:
    """The slope and offset that turn the present log-odds into the right ones."""
    clipped = confidence.clip(0.001, 0.999)
    odds = np.log(clipped / (1 - clipped))
    found = minimize(lambda w: np.logaddexp(0, np.where(close, -1, 1) * (w[0] * odds + w[1])).mean(), [1.0, 0.0])
    return float(found.x[0]), float(found.x[1])


def main() -> None:
    config, pairs = json.loads(CONFIG.read_text()), read_tsv(HERE / "tuning.tsv")
    sides = {"en": [p.en for p in pairs], "zh": [p.zh for p in pairs]}
    for source, target in (("en", "zh"), ("zh", "en")):
        made = [(*one, wanted) for one, wanted in zip(realize(sides[source], source, target), sides[target]) if one[0]]
        close = np.array([CHRF().sentence_score(text, [wanted]).score >= CLOSE[target] for text, _, wanted in made])
        slope, offset = refit(np.array([confidence for _, confidence, _ in made]), close)
        curve = config["earthcloud"]["calibration"][target]
        curve.update(slope=round(slope * curve["slope"], 3), offset=round(slope * curve["offset"] + offset, 3))
        print(f"into {target}: {close.mean():.0%} close; {curve}")
    CONFIG.write_text(json.dumps(config, indent=2) + "\n")


if __name__ == "__main__":
    main()

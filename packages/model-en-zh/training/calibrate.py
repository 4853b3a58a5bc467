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


def evidence(texts: list[str], source: str, target: str) -> tuple[list[str], np.ndarray]:
    """The translations, and their forward and reverse scores, each read off a confidence that weighs it alone."""
    columns = []
    for forward, reverse in ((1, 0), (0, 1)):
        write_curve(target, forward, reverse, 1)
        made = realize(texts, source, target)
        confidence = np.array([confidence for _, confidence in made]).clip(0.001, 0.999)
        columns.append(np.log(confidence / (1 - confidence)) - 1)
    return [text for text, _ in made], np.stack(columns, axis=1)


def write_curve(target: str, forward: float, reverse: float, offset: float) -> None:
    config = json.loads(CONFIG.read_text())
    config["earthcloud"]["calibration"][target] = {"forward": forward, "reverse": reverse, "offset": offset}
    CONFIG.write_text(json.dumps(config, indent=2) + "\n")


def fit(scores: np.ndarray, chrf: np.ndarray, close: np.ndarray) -> list[float]:
    """A weight for each score, and the offset.

    The weights' proportion is fitted to chrF itself, since a few hundred yes-or-no answers leave it to chance.
    A logistic regression then turns their sum into a probability.
    """
    weights = np.linalg.lstsq(scores - scores.mean(0), chrf - chrf.mean(), rcond=None)[0] / chrf.std()
    signs = np.where(close, -1, 1)
    scale, offset = minimize(lambda w: np.logaddexp(0, signs * (scores @ weights * w[0] + w[1])).mean(), np.zeros(2)).x
    return [round(float(weight), 3) for weight in (*weights * scale, offset)]


def main() -> None:
    pairs = read_tsv(HERE / "tuning.tsv")
    sides = {"en": [p.en for p in pairs], "zh": [p.zh for p in pairs]}
    for source, target in (("en", "zh"), ("zh", "en")):
        texts, scores = evidence(sides[source], source, target)
        kept = np.array([bool(text) for text in texts])
        chrf = np.array([CHRF().sentence_score(text, [wanted]).score for text, wanted in zip(texts, sides[target])])
        close = chrf[kept] >= CLOSE[target]
        curve = fit(scores[kept], chrf[kept], close)
        write_curve(target, *curve)
        print(f"into {target}: {close.mean():.0%} close; {curve}")


if __name__ == "__main__":
    main()

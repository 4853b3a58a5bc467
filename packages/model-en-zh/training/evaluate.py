"""Measures the model as shipped: through the built `earthcloud realize` command, by sacrebleu's chrF."""

import argparse
import json
import subprocess
from pathlib import Path

from corpus import development_sets
from sacrebleu.metrics import CHRF

COMMAND = Path(__file__).parents[2] / "app/bin/earthcloud.js"


def realize(texts: list[str], source: str, target: str) -> list[tuple[str, float]]:
    """Each text's translation and confidence. One that is refused counts as empty."""
    blocks = "\n".join(json.dumps({"glyphir_id": "gph", "surface": {"text": t, "lang": source}}) for t in texts)
    command = ["node", str(COMMAND), "realize", "--to", target, "--json"]
    lines = subprocess.run(command, input=blocks.encode(), stdout=subprocess.PIPE, check=True).stdout.splitlines()
    found = [json.loads(line)["realization_result"]["realizations"] for line in lines]
    return [(one[0]["text"], one[0].get("confidence", 0)) if one else ("", 0) for one in found]


def chrf(rows: list[tuple[str, str]]) -> float:
    return float(CHRF().corpus_score([made for made, _ in rows], [[wanted for _, wanted in rows]]).score)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="folder that holds parallel/")
    parser.add_argument("--sets", nargs="+", default=["tatoeba", "flores", "held-out"])
    parser.add_argument("--every", type=int, default=1, help="measure every n-th pair only")
    options = parser.parse_args()
    for name in options.sets:
        pairs = development_sets(options.data)[name][:: options.every]
        en, zh = [p.en for p in pairs], [p.zh for p in pairs]
        for texts, wanted, source, target in ((en, zh, "en", "zh-CN"), (zh, en, "zh-CN", "en")):
            made = realize(texts, source, target)
            rows = [(text, right) for (text, _), right in sorted(zip(made, wanted), key=lambda row: -row[0][1])]
            third = len(rows) // 3
            print(
                f"{name} into {target}: chrF {chrf(rows):.1f}; surest third {chrf(rows[:third]):.1f},",
                f"least sure {chrf(rows[-third:]):.1f}; refused {sum(not text for text, _ in rows)} of {len(rows)}",
                flush=True,
            )


if __name__ == "__main__":
    main()

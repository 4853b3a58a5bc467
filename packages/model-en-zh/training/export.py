"""Writes a checkpoint as the shipped model, or turns the shipped model back into a checkpoint to train on from."""

import argparse
import json
import shutil
from pathlib import Path

import torch
from graph import Graph, read_weights
from network import DECODER_LAYERS, HEADS, POSITIONS, WIDTH, Translator
from onnx_network import build_decoder, build_encoder
from shortlist import COMMON, EACH, SHIPPED
from train import Run
from vocabulary import END, INTO_EN, INTO_ZH, PAD, PLACEHOLDERS, SIZE, SPECIAL, UNKNOWN

GRAPHS = {"encoder_model_quantized.onnx": build_encoder, "decoder_model_merged_quantized.onnx": build_decoder}


def write_json(path: Path, value: object) -> None:
    path.write_text(json.dumps(value, indent=2) + "\n")


def export(checkpoint: Path, model: Path, earlier: list[Path]) -> None:
    saved = torch.load(checkpoint)
    sets = [saved["average"], *(torch.load(path)["average"] for path in earlier)]
    weights = {name: torch.stack([one[name] for one in sets]).mean(0) for name in sets[0]}
    (model / "onnx").mkdir(parents=True, exist_ok=True)
    for name, build in GRAPHS.items():
        graph = Graph(weights)
        build(graph)
        graph.save(model / "onnx" / name)
    tokenizer = json.loads((checkpoint.parent / "tokenizer.json").read_text())
    (model / "tokenizer.json").write_text(json.dumps(tokenizer, ensure_ascii=False, separators=(",", ":")))
    special = {"pad_token": SPECIAL[PAD], "eos_token": SPECIAL[END], "unk_token": SPECIAL[UNKNOWN]}
    write_json(model / "tokenizer_config.json", {**special, "clean_up_tokenization_spaces": False})
    config = {
        "d_model": WIDTH,
        "decoder_layers": DECODER_LAYERS,
        "decoder_attention_heads": HEADS,
        "max_position_embeddings": POSITIONS,
        "vocab_size": SIZE,
        "decoder_start_token_id": PAD,
        "eos_token_id": END,
        "pad_token_id": PAD,
        "earthcloud": {
            "format": 1,
            "version": f"step-{saved['progress']['steps']:.0f}",
            "target_tokens": {"zh": SPECIAL[INTO_ZH], "en": SPECIAL[INTO_EN]},
            "placeholders": PLACEHOLDERS,
            "shortlist": {"common": COMMON, "each": EACH},
            # A gentle curve, which calibrate.py replaces.
            "calibration": {lang: {"forward": 1.0, "reverse": 0.7, "offset": 2.0} for lang in ("zh", "en")},
            "training": {name: round(value) for name, value in saved["progress"].items()},
        },
    }
    write_json(model / "config.json", config)


def restore(checkpoint: Path, model: Path) -> None:
    if checkpoint.exists():
        raise SystemExit(f"{checkpoint} exists already, and is more exact than the shipped weights")
    stored = {name: value for file in GRAPHS for name, value in read_weights(model / "onnx" / file).items()}
    network = Translator()
    network.load_state_dict({name: torch.tensor(stored[name]) for name in network.state_dict()})
    run = Run(network)
    run.progress = json.loads((model / "config.json").read_text())["earthcloud"]["training"]
    checkpoint.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(model / "tokenizer.json", checkpoint.parent)
    run.save(checkpoint)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkpoint", type=Path, help="checkpoint.pt or cooled.pt in the work folder")
    parser.add_argument("--model", type=Path, default=SHIPPED)
    parser.add_argument("--restore", action="store_true", help="make the checkpoint from the model")
    parser.add_argument("--mean-with", type=Path, nargs="+", default=[], help="earlier checkpoints of the same run")
    options = parser.parse_args()
    if options.restore:
        restore(options.checkpoint, options.model)
    else:
        export(options.checkpoint, options.model, options.mean_with)

"""A small builder of ONNX graphs whose large weights are stored as int8."""

from pathlib import Path
from typing import Any

import numpy as np
import onnx
from onnx import TensorProto, helper, numpy_helper
from torch import Tensor

FLOAT, INT64, BOOL = TensorProto.FLOAT, TensorProto.INT64, TensorProto.BOOL
Shape = list[int | str]


class Graph:
    def __init__(self, weights: dict[str, Tensor]) -> None:
        self.weights = {name: value.numpy() for name, value in weights.items()}
        self.nodes: list[onnx.NodeProto] = []
        self.stored: dict[str, TensorProto] = {}
        self.inputs: list[onnx.ValueInfoProto] = []
        self.outputs: list[onnx.ValueInfoProto] = []

    def input(self, name: str, kind: int, shape: Shape) -> str:
        self.inputs.append(helper.make_tensor_value_info(name, kind, shape))
        return name

    def output(self, name: str, value: str, shape: Shape) -> None:
        self.nodes.append(helper.make_node("Identity", [value], [name]))
        self.outputs.append(helper.make_tensor_value_info(name, FLOAT, shape))

    def constant(self, value: Any, name: str = "") -> str:
        array = np.asarray(value)
        name = name or f"c{len(self.stored)}"
        self.stored[name] = numpy_helper.from_array(array.astype(np.float32) if array.dtype == float else array, name)
        return name

    def many(self, count: int, kind: str, *inputs: Any, **attributes: Any) -> list[str]:
        """Adds a node with `count` outputs. Inputs that are not names become constants."""
        names = [x if isinstance(x, str) else self.constant(x) for x in inputs]
        outputs = [f"n{len(self.nodes)}.{n}" for n in range(count)]
        self.nodes.append(helper.make_node(kind, names, outputs, **attributes))
        return outputs

    def __call__(self, kind: str, *inputs: Any, **attributes: Any) -> str:
        return self.many(1, kind, *inputs, **attributes)[0]

    def weight(self, name: str) -> str:
        return self.constant(self.weights[name], name)

    def quantised(self, name: str, by_row: bool = False) -> tuple[str, str]:
        """The matrix as int8, and a scale for each column, or each row."""
        scale = np.abs(self.weights[name]).max(int(by_row), keepdims=by_row) / 127
        values = np.round(self.weights[name] / scale).astype(np.int8)
        return self.constant(values, f"{name}.int8"), self.constant(scale, f"{name}.scale")

    def times(self, x: str, name: str) -> str:
        values, scale = self.quantised(name)
        rounded, step, zero = self.many(3, "DynamicQuantizeLinear", x)
        return self(
            "Mul", self("Cast", self("MatMulInteger", rounded, values, zero), to=FLOAT), self("Mul", step, scale)
        )

    def save(self, path: Path) -> None:
        graph = helper.make_graph(self.nodes, path.stem, self.inputs, self.outputs, list(self.stored.values()))
        model = helper.make_model(graph, opset_imports=[helper.make_opsetid("", 18)], ir_version=8)
        onnx.checker.check_model(model)
        onnx.save(model, path)


def read_weights(path: Path) -> dict[str, Any]:
    """The stored tensors of a saved graph, with the quantised ones as floats again."""
    stored = {t.name: numpy_helper.to_array(t) for t in onnx.load(path).graph.initializer}
    names = [name.removesuffix(".int8") for name in stored if name.endswith(".int8")]
    return stored | {name: stored[f"{name}.int8"] * stored[f"{name}.scale"] for name in names}

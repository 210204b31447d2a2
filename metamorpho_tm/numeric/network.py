"""The layers of the small shipped networks. They run on NumPy arrays, and on PyTorch tensors for training."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

Weights = Mapping[str, Any]


@cache
def load_weights(path: Path) -> Weights:
    with np.load(path) as file:
        return dict(file)


def linear(weights: Weights, name: str, inputs: Any) -> Any:
    flat = inputs.reshape(-1, inputs.shape[-1]) @ weights[name] + weights[f"{name}.bias"]
    return flat.reshape(*inputs.shape[:-1], flat.shape[-1])


def relu(values: Any) -> Any:
    return values.clip(min=0) if isinstance(values, np.ndarray) else values.relu()


def perceptron(weights: Weights, name: str, inputs: Any) -> Any:
    """The layers "name.0", "name.1" and so on. Only the last is linear."""
    values, depth = linear(weights, f"{name}.0", inputs), 1
    while f"{name}.{depth}" in weights:
        values, depth = linear(weights, f"{name}.{depth}", relu(values)), depth + 1
    return values

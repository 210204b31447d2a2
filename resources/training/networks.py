"""Trains the small networks of `metamorpho_tm.numeric.network` with PyTorch."""

import random
import time
from collections.abc import Callable, Mapping, Sequence
from multiprocessing import get_context
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import torch

from metamorpho_tm.numeric.network import Weights

Example = TypeVar("Example")
Shapes = Mapping[str, tuple[int, int]]
"""The number of inputs and outputs of each layer."""


def layers(name: str, *widths: int) -> dict[str, tuple[int, int]]:
    """The shapes of a perceptron."""
    return {f"{name}.{depth}": (widths[depth], widths[depth + 1]) for depth in range(len(widths) - 1)}


def tensor(values: Any) -> Any:
    """Examples are kept in half precision, to fit in memory."""
    converted = torch.from_numpy(np.ascontiguousarray(values))
    return converted.float() if converted.is_floating_point() else converted


def fit(
    shapes: Shapes,
    examples: Sequence[Example],
    loss: Callable[[Weights, Example], Any],
    *,
    epochs: int,
    rate: float = 4e-3,
    batch: int = 1,
    processes: int = 1,
) -> Weights:
    """Several processes each take a share of the examples, and update the same weights without waiting."""
    torch.manual_seed(1)
    weights = {}
    for name, (inputs, outputs) in shapes.items():
        weights[name] = (torch.randn(inputs, outputs) * 0.8 / inputs**0.5).share_memory_().requires_grad_()
        weights[f"{name}.bias"] = torch.zeros(outputs).share_memory_().requires_grad_()
    shares = [(weights, examples[k::processes], loss, epochs, rate, batch) for k in range(processes)]
    others = [get_context("fork").Process(target=_descend, args=share) for share in shares[1:]]
    for process in others:
        process.start()
    _descend(*shares[0])
    for process in others:
        process.join()
    return {name: values.detach().numpy() for name, values in weights.items()}


def _descend(
    weights: Weights,
    examples: Sequence[Example],
    loss: Callable[[Weights, Example], Any],
    epochs: int,
    rate: float,
    batch: int,
) -> None:
    torch.set_flush_denormal(True)
    optimizer = torch.optim.AdamW(weights.values(), rate, weight_decay=0.02, fused=True)
    steps = epochs * (len(examples) // batch)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimizer, rate, total_steps=steps, pct_start=0.08)
    order, shuffler = list(examples), random.Random(1)
    for epoch in range(epochs):
        shuffler.shuffle(order)
        total, started = 0.0, time.monotonic()
        for count, example in enumerate(order, 1):
            value = loss(weights, example)
            value.backward()
            total += value.item()
            if count % batch == 0:
                torch.nn.utils.clip_grad_norm_(weights.values(), 2.0 * batch)
                optimizer.step()
                schedule.step()
                optimizer.zero_grad()
        print(f"epoch {epoch + 1}: loss {total / len(order):.4f}, {time.monotonic() - started:.0f} s", flush=True)


def save(weights: Weights, path: Path) -> None:
    """A running process never reads half a file."""
    partial = path.with_suffix(".part.npz")
    np.savez_compressed(partial, **weights)
    partial.replace(path)

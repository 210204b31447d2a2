"""The options that switch the multilingual encoder on and off for one command."""

from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from metamorpho_tm.cli.output import terminal_progress
from metamorpho_tm.encoder import DEFAULT_MODEL, Encoder, chosen_encoder, load_encoder


def encoder_options(command: Callable[..., None]) -> Callable[..., None]:
    """Gives the command the argument `encoder`: a model's name, or "" for none."""

    @click.option(
        "--encoder/--no-encoder",
        "wanted",
        default=None,
        help="Align with a multilingual encoder, from the extra `neural`. By default, as the settings say.",
    )
    @click.option(
        "--encoder-model", metavar="NAME", help="Use this encoder: a name on the Hugging Face hub, or a folder."
    )
    @wraps(command)
    def with_encoder(wanted: bool | None, encoder_model: str | None, **arguments: Any) -> None:
        command(encoder=_name(wanted, encoder_model), **arguments)

    return with_encoder


def loaded(name: str) -> Encoder | None:
    with terminal_progress() as progress:
        return load_encoder(name, progress) if name else None


def _name(wanted: bool | None, model: str | None) -> str:
    if model is None:
        return "" if wanted is False else chosen_encoder() or (DEFAULT_MODEL if wanted else "")
    if wanted is False:
        raise click.UsageError("--encoder-model and --no-encoder contradict each other.")
    if not model.strip():
        raise click.UsageError("--encoder-model needs a name or a folder.")
    return model

"""The multilingual encoder, and the user's choice of one. Only `load_encoder` imports PyTorch."""

from pathlib import Path

from metamorpho_tm.encoder.vectors import Encoder, Pieces
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.hub import model_folder
from metamorpho_tm.preferences import preferences, set_preference
from metamorpho_tm.progress import Progress, ignore_progress

__all__ = ["DEFAULT_MODEL", "Encoder", "Pieces", "choose_encoder", "chosen_encoder", "full_name", "load_encoder"]

DEFAULT_MODEL = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
_PREFERENCE = "encoder"
_HOW_TO_DO_WITHOUT = "To work without the encoder, switch it off in Memory > Language Models, or use --no-encoder."


def chosen_encoder() -> str:
    """Its name or folder, or "" when it is off."""
    return preferences().get(_PREFERENCE, "")


def choose_encoder(name: str, progress: Progress = ignore_progress) -> None:
    """Downloads the model and tries it before the choice is saved. "" switches the encoder off."""
    set_preference(_PREFERENCE, load_encoder(name, progress).name if name else "")


def full_name(name: str) -> str:
    """The same from any working folder."""
    folder = Path(name).expanduser()
    return str(folder.resolve()) if name and folder.is_dir() else name


def load_encoder(name: str, progress: Progress = ignore_progress) -> Encoder:
    """Takes seconds, so it is for background work."""
    try:
        folder = model_folder(name, progress)
    except MetaMorphoError as error:
        if name != chosen_encoder():
            raise
        raise MetaMorphoError(f"{error}\n{_HOW_TO_DO_WITHOUT}") from error
    progress("Loading the encoder", 0, 0)
    from metamorpho_tm.encoder.transformer import Transformer

    return Transformer(full_name(name), folder)

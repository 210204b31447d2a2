"""What the dialog's worker does."""

from metamorpho_tm.encoder import choose_encoder, chosen_encoder
from metamorpho_tm.languages.chosen import Setup, choose_analyser, choose_readings, setup_of
from metamorpho_tm.progress import Progress


def apply(setups: dict[str, Setup], encoder: str, progress: Progress) -> None:
    """Each choice is saved once it is seen to work. An unchanged analyser is tried too, since it may be missing."""
    for code, setup in setups.items():
        if setup.all_readings != setup_of(code).all_readings:
            choose_readings(code, setup.all_readings)
        choose_analyser(code, setup.analyser, progress)
    if encoder != chosen_encoder():
        choose_encoder(encoder, progress)

from dataclasses import dataclass

from metamorpho_tm.mt import Provider
from metamorpho_tm.suggestion import Kind


@dataclass(frozen=True)
class Options:
    min_score: int = 70
    limit: int = 5
    only: Kind | None = None
    mt: Provider | None = None

"""What the look-up worker does for the editor. Each task takes a progress callback last."""

from pathlib import Path

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.progress import Progress
from metamorpho_tm.project import pattern_draft, rules, rules_trial
from metamorpho_tm.project.rows import Row
from metamorpho_tm.rulebook import Rulebook
from metamorpho_tm.text.decoding import Decoded
from metamorpho_tm.text.segment import Segment


def try_out(rulebook: Rulebook, source: Segment, memory: TranslationMemory, progress: Progress) -> rules_trial.Trial:
    return rules_trial.try_out(memory, rulebook, source)


def draft(row: Row, memory: TranslationMemory, progress: Progress) -> pattern_draft.PatternDraft:
    return pattern_draft.draft_pattern(memory, row.source, row.target)


def read(file: Path, where: rules.Where, languages: tuple[str, str], _: Path, progress: Progress) -> Decoded:
    return rules.read_file(file, where, languages)

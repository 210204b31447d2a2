"""What the editor says about the patterns, and what about the rules."""

from dataclasses import dataclass

from metamorpho_tm.project.rules import Where
from metamorpho_ui.i18n import tr


@dataclass(frozen=True)
class Wording:
    tab: str
    hint: str
    suffix: str
    file_filter: str
    load_title: str
    save_title: str
    has_some: str
    saved: str
    fault: str


WORDING: dict[Where, Wording] = {
    "patterns": Wording(
        tab=tr("&Patterns"),
        hint=tr("One pattern a line, such as\n[S] Beware of NP:1. = Óvakodjon NP:1[Case=Abl]."),
        suffix=".patterns",
        file_filter=tr("Patterns (*.patterns *.txt)"),
        load_title=tr("Load Patterns"),
        save_title=tr("Save Patterns"),
        has_some=tr("The project has patterns already."),
        saved=tr("The patterns are saved to {file}."),
        fault=tr("Patterns, line {line}: {message}"),
    ),
    "rules": Wording(
        tab=tr("Transfer R&ules"),
        hint=tr("Dates, times, numbers and the like need no rule.\nFor values of your own, start from a template."),
        suffix=".xml",
        file_filter=tr("Transfer rules (*.xml)"),
        load_title=tr("Load Rules"),
        save_title=tr("Save Rules"),
        has_some=tr("The project has rules already."),
        saved=tr("The rules are saved to {file}."),
        fault=tr("Rules, line {line}: {message}"),
    ),
}

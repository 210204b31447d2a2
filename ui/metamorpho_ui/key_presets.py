"""The keys of other tools, where they differ from ours. A key that a preset uses is taken from any other command."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Preset:
    keys: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    enter_confirms: bool = False

    def keys_of(self, command: str, own: tuple[str, ...]) -> tuple[str, ...]:
        """The preset's come first. Ours stay beside them, unless the preset needs them."""
        taken = {each for keys in self.keys.values() for each in keys}
        return *self.keys.get(command, ()), *(each for each in own if each not in taken)


OURS = "MetaMorpho TM"
PRESETS = {
    OURS: Preset(),
    "Trados": Preset(
        {
            "insert_selected": ("Ctrl+T",),
            "next_suggestion": ("Alt+PgDown",),
            "previous_suggestion": ("Alt+PgUp",),
            "copy_source": ("Ctrl+Insert", "Alt+Insert"),
            "insert_tag": ("Ctrl+,",),
            "split": ("Alt+Shift+T",),
            "comment": ("Ctrl+Shift+N",),
            "add_term": ("Ctrl+F2",),
            "export_translation": ("Shift+F12",),
        }
    ),
    "memoQ": Preset(
        {
            "next_unconfirmed": ("Ctrl+G",),
            "go_to": ("Ctrl+Shift+G",),
            "lock": ("Ctrl+Shift+L",),
        }
    ),
    "OmegaT": Preset(
        {
            "next_segment": ("Ctrl+N",),
            "previous_segment": ("Ctrl+P", "Ctrl+Return", "Ctrl+Enter"),
            "go_to": ("Ctrl+J",),
            "insert_tag": ("Ctrl+T",),
            "copy_source": ("Ctrl+Shift+R",),
            "add_term": ("Ctrl+Shift+G",),
            "new_project": ("Ctrl+Shift+N",),
            # OmegaT has none of these three, but its keys displace ours.
            "split": ("Alt+Shift+T",),
            "join": ("Alt+Shift+J",),
            "preview": ("Alt+Shift+P",),
        },
        enter_confirms=True,
    ),
}

"""Brings the catalogues of the engine's messages up to date, and compiles them.

    python resources/translating/collect_messages.py

Translate what is new in Qt Linguist, and run it again. An entry's comment names the values that are translated too.
To add a language, name it: `collect_messages.py de`.
"""

import sys
from pathlib import Path

import metamorpho_tm
import ts_files
from message_templates import templates
from metamorpho_ui.i18n import TRANSLATIONS
from metamorpho_ui.messages import CATALOGUE


def engine_messages() -> list[ts_files.Key]:
    return list(dict.fromkeys(templates(Path(metamorpho_tm.__file__).parent)))


if __name__ == "__main__":
    named = {TRANSLATIONS / f"{CATALOGUE}_{language}.ts" for language in sys.argv[1:]}
    for file in sorted({*TRANSLATIONS.glob(f"{CATALOGUE}_*.ts"), *named}):
        translations = ts_files.update(file, engine_messages(), keep_comments=True)
        print(f"{file.name}: {sum(map(bool, translations.values()))} of {len(translations)} translated")

"""The catalogue of the engine's messages. `python resources/translating/collect_messages.py` brings it up to date."""

import re

import pytest

import ts_files
from collect_messages import engine_messages
from message_templates import templates
from metamorpho_ui.i18n import TRANSLATIONS
from metamorpho_ui.message_catalogue import Catalogue, compiled_entries
from metamorpho_ui.messages import translator

FILE = TRANSLATIONS / "messages_hu.ts"


@pytest.fixture(scope="module")
def translated():
    return {key: text for key, text in ts_files.read(FILE).items() if text}


def test_every_entry_is_still_a_message_of_the_engine(translated):
    assert set(translated) - set(engine_messages()) == set()


def test_placeholders_agree(translated):
    def placeholders(text):
        return set(re.findall(r"%\d", text))

    assert [key for key, text in translated.items() if placeholders(text) != placeholders(key[0])] == []


def test_the_compiled_file_matches_its_source(translated):
    assert {
        (source, comment): text for source, comment, text in compiled_entries(FILE.with_suffix(".qm"))
    } == translated


def test_no_template_is_taken_for_another(translated):
    samples = {"": "Q{}", "place": "Q{}.txt", "list": "Q{}", "number": "{}", "language": "Q{}", "phrase": "a colon"}
    mistaken = []
    for template in Catalogue((*key, text) for key, text in translated.items()).templates.values():
        # The others are parts of a list or a place, and mean nothing alone.
        if template.kinds and sum(map(str.isalpha, template.source)) < 6:
            continue
        values = [samples[kind].format(number) for number, kind in enumerate(template.kinds)]
        text = "".join(piece for pair in zip(template.literals, [*values, ""], strict=True) for piece in pair)
        expected = template.filled(value.replace("a colon", "kettőspont") for value in values)
        if (found := translator("hu")(text)) != expected:
            mistaken.append((text, found))
    assert mistaken == []


def test_templates_are_found_with_the_kinds_of_their_values(tmp_path):
    (tmp_path / "module.py").write_text(
        '"""Not for users."""\n'
        'db.execute("SELECT id FROM units WHERE id = ?")\n'
        'fail(f"{name} has {count:,} units of {own}, so {cause}.{advice}")\n'
        "fail(f\"There is no bead {'above' if up else 'below'} this one.\")\n",
        "utf-8",
    )
    assert list(templates(tmp_path)) == [
        ("%1 has %2 units of %3, so %4.", "%1 place, %2 number, %4 phrase"),
        ("There is no bead above this one.", ""),
        ("There is no bead below this one.", ""),
    ]

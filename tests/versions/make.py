"""Saves a small memory and project in today's formats: PYTHONPATH=tests python -m versions.make

Run it when a format gets a new version. The folders of released versions never change. The text is model-written.
"""

import os
import shutil
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from metamorpho_tm import NounPhrase, Rulebook, Segment, Term, TranslationMemory, exchange
from metamorpho_tm.memory.rejections import add_rejection
from metamorpho_tm.memory.schema import MEMORY
from metamorpho_tm.project.outbox import deliver_next
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import Status
from metamorpho_tm.project.rules import set_rulebook
from metamorpho_tm.project.schema import PROJECT
from tmx_files import save, tmx, tu

CURRENT = Path(__file__).with_name(f"memory-{MEMORY.version}-project-{PROJECT.version}")
PATTERN = "[S] Beware of NP:1. = Óvakodjon NP:1[Case=Abl]."
_BOLD = '<bpt i="1" x="1">&lt;b></bpt>{}<ept i="1">&lt;/b></ept>'


def fill_memory(path, folder):
    units = (
        tu("Click the button.", "Kattintson a gombra."),
        tu("The icon is grey.", "Az ikon szürke."),
        tu(f"Press {_BOLD.format('Enter')}.", f"Nyomja meg az {_BOLD.format('Enter')} billentyűt."),
    )
    exchange.import_file(path, save(folder, tmx(*units), "client.tmx"), source="en", target="hu")
    with TranslationMemory.open(path) as memory:
        memory.enrich()
        memory.add_terms([Term("pump", "szivattyú"), Term("icon", "ikon"), Term("icon", "jelkép", forbidden=True)])
        memory.correct_noun_phrase(1, NounPhrase((6, 16), (11, 19)))
        add_rejection(memory.store, "the lid", "a szemhéj", whole=False)


def fill_project(path, memory_path, folder):
    with Project.create(path, "en", "hu", memory_path) as project, TranslationMemory.open(memory_path) as memory:
        project.add_document(save(folder, "Lift the lid.\n\nAdd water.\n\nClose the lid.\n", "guide.txt"))
        set_rulebook(project, Rulebook(patterns=PATTERN))
        first, second, third = project.rows(1)
        project.save([replace(first, target=Segment("Emelje fel a fedelet."), status=Status.TRANSLATED)], "anna")
        deliver_next(project, memory)
        project.save([replace(second, target=Segment("Öntsön"), status=Status.DRAFT, comment="Hot or cold?")], "anna")
        # This one stays in the outbox, as after a crash.
        project.save([replace(third, target=Segment("Zárja le a fedelet."), status=Status.TRANSLATED)], "anna")
        with project.writing():
            project.db.execute("UPDATE project SET memory_absolute = '/job/memory.mmtm'")
            project.db.execute("UPDATE documents SET origin = '/job/guide.txt'")
        project.db.vacuum()


def main():
    with TemporaryDirectory() as name:
        os.environ["METAMORPHO_TM_HOME"] = name
        folder = Path(name)
        fill_memory(folder / "memory.mmtm", folder)
        fill_project(folder / "job.mmproject", folder / "memory.mmtm", folder)
        CURRENT.mkdir(exist_ok=True)
        for file in ("memory.mmtm", "job.mmproject"):
            shutil.copyfile(folder / file, CURRENT / file)


if __name__ == "__main__":
    main()

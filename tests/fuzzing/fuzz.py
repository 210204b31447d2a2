"""Fuzzes the parsers with atheris: PYTHONPATH=tests python -m fuzzing.fuzz FOLDER [--seconds N] [TARGET...]

An input's first byte chooses the sample that the rest stands for. FOLDER keeps the inputs for the next run, and the
shortest input and the traceback of each finding.
"""

import argparse
import os
import random
import signal
import sys
import traceback
from pathlib import Path

import atheris

from fuzzing.mutations import mutated_xml

_LONGEST_INPUT = 12_000
_MOST_CPU_S = 3


class TooSlow(BaseException):
    pass


def _stop(*_):
    raise TooSlow


def _mutate(data, longest, seed):
    chance = random.Random(seed)
    if chance.random() < 0.7 and (changed := mutated_xml(data[1:], chance)):
        return (data[:1] + changed)[:longest]
    return data[:1] + atheris.Mutate(data[1:], longest - 1)


def fuzz(name, seeds, folder, seconds):
    """Does not return. A finding does not end the run, so that one run finds many."""
    (inputs := folder / name).mkdir(parents=True, exist_ok=True)
    (work := folder / "work").mkdir(exist_ok=True)
    for number, seed in enumerate(seeds):
        (inputs / f"seed{number}").write_bytes(bytes([number]) + seed.data)
        seed.attempt(seed.data, work)

    def attempt(data):
        signal.setitimer(signal.ITIMER_VIRTUAL, _MOST_CPU_S)
        try:
            seeds[data[0] % len(seeds) if data else 0].attempt(data[1:], work)
        except (Exception, TooSlow) as error:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            frames = traceback.extract_tb(error.__traceback__)
            last = ([frame for frame in frames if "metamorpho_tm" in frame.filename] or frames)[-1]
            kept = folder / f"{name}-{type(error).__name__}-{Path(last.filename).stem}-{last.lineno}.input"
            if not kept.exists() or len(data) < kept.stat().st_size:
                kept.write_bytes(data)
                kept.with_suffix(".txt").write_text(traceback.format_exc(), "utf-8", "replace")
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)

    signal.signal(signal.SIGVTALRM, _stop)
    os.dup2(os.open(folder / f"{name}.log", os.O_WRONLY | os.O_CREAT | os.O_TRUNC), 2)
    options = f"-max_total_time={seconds}", f"-max_len={_LONGEST_INPUT}", f"-artifact_prefix={folder}/{name}-"
    atheris.Setup([sys.argv[0], str(inputs), *options], attempt, custom_mutator=_mutate)
    atheris.Fuzz()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("targets", nargs="*")
    parser.add_argument("--seconds", type=int, default=30)
    options = parser.parse_intermixed_args()
    # It stays open, since a format's modules are imported when they are first used.
    with atheris.instrument_imports(include=["metamorpho_tm"]):
        from fuzzing.targets import targets

        failed = False
        for name in options.targets or targets():
            seeds = targets()[name]
            if not (child := os.fork()):
                fuzz(name, seeds, options.folder, options.seconds)
            failed |= bool(os.waitpid(child, 0)[1])
            log = options.folder / f"{name}.log"
            findings = [path.name for path in options.folder.glob(f"{name}-*.input")]
            print(name, *log.read_text("utf-8", "replace").splitlines()[-1:], *findings, flush=True)
            failed |= bool(findings)
    sys.exit(failed)


if __name__ == "__main__":
    main()

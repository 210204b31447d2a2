import multiprocessing
from functools import partial

import pytest

from metamorpho_tm import TranslationMemory
from metamorpho_ui.workers import tasks
from metamorpho_ui.workers.worker import Call, Worker


@pytest.fixture
def memory(tmp_path):
    TranslationMemory.create(tmp_path / "m.mmtm", "en", "hu").close()
    return tmp_path / "m.mmtm"


def test_calls_end_in_order_each_with_one_answer(qapp, memory):
    worker, answers = Worker(), []
    work = [
        partial(tasks.info, memory.with_name("gone")),
        partial(tasks.info, memory),
        int,
        partial(tasks.info, memory),
    ]
    calls = [Call(task, answers.append, answers.append) for task in work]
    for call in calls:
        worker.submit(call)
    worker.cancel(calls[1])
    worker.stop(timeout_s=120)
    cancelled, refused, faulty, info = answers
    assert cancelled.cancelled
    assert "cannot open the translation memory" in refused.message
    assert faulty.message.startswith("A fault in the program: TypeError")
    assert info.units == 0


def test_a_process_that_dies_fails_its_call_and_is_started_again(qapp, memory):
    worker, answers, before = Worker(), [], set(multiprocessing.active_children())
    for _ in range(2):
        worker.submit(Call(partial(tasks.info, memory), answers.append, answers.append))
    (process,) = set(multiprocessing.active_children()) - before
    process.kill()
    worker.stop(timeout_s=120)
    assert "ended unexpectedly" in answers[0].message
    assert answers[1].target == "hu"
    assert set(multiprocessing.active_children()) == before

import os

import pytest

from ied.errors import InputError
from ied.live.tuning import Tuning


@pytest.fixture(autouse=True)
def eight_cores(monkeypatch):
    monkeypatch.setattr(os, "cpu_count", lambda: 8)


@pytest.mark.parametrize(("text", "cores"), [("", ()), ("3,2", (3, 2)), ("0, 5-7", (0, 5, 6, 7))])
def test_cores_are_listed_as_for_taskset(text, cores):
    assert Tuning.of(1, text, 0).cpus == cores


@pytest.mark.parametrize("text", ["8", "6-8", "3-2", "-1", "2-", "all"])
def test_other_lists_are_refused(text):
    with pytest.raises(InputError, match="this machine has 0-7"):
        Tuning.of(1, text, 0)


def test_every_ied_goes_to_one_process_and_none_is_idle():
    for ieds in range(1, 26):
        for processes in range(1, ieds + 1):
            parts = [range(ieds)[Tuning(processes, share=share).part(ieds)] for share in range(processes)]
            assert all(parts) and [k for part in parts for k in part] == list(range(ieds))
    with pytest.raises(InputError, match="only 2 IEDs"):
        Tuning(3).part(2)


def test_a_process_takes_its_core_and_the_priority(monkeypatch):
    calls = []
    for name in ("sched_setaffinity", "sched_setscheduler"):
        monkeypatch.setattr(os, name, lambda *arguments: calls.append(arguments))
    Tuning(3, (4, 5), 40, share=2).apply()
    assert calls == [(0, {4}), (0, os.SCHED_FIFO, os.sched_param(40))]

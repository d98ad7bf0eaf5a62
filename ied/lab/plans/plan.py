"""A plan: read and vetted as a whole, then run."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path

import scl
from ied import bay, examples, yamlfile
from ied.device import overlay
from ied.errors import InputError, suggest
from ied.lab import network
from ied.lab.network import Mistake
from ied.lab.network.model import require
from ied.lab.pacing import Pacer
from ied.lab.plans import live, vetting, workers
from ied.lab.plans.cases import Case, expand, slug
from ied.lab.plans.form import Form
from ied.lab.plans.results import Outcome, Result, counts_in, tabulate
from ied.lab.plans.rig import Rig
from ied.records import write
from processbus import open_port

MAX_RECORDS = 1000


class Plan:
    """`path` is a file, or the name of a shipped plan. With `live`, the relays are on `interfaces` or the local bus."""

    def __init__(self, path: str | Path, live: bool = False, interfaces: Sequence[str] = ()) -> None:
        self.path, self._interfaces = Path(path), interfaces
        self._file = file = yamlfile.read(_find(self.path, examples.FOLDER / "plans", ".yaml"))
        self._form = form = file.parse(Form)
        self.name = form.name or self.path.stem
        with self._blaming("scl"):
            path = self._beside(form.scl, ".scd")
            station = bay.build(path) if path.suffix.lower() in (".yaml", ".yml") else scl.load(path)
        with self._blaming("settings"):
            if isinstance(form.settings, str):
                overlay.apply(station, yamlfile.read(file.path.parent / form.settings))
            elif form.settings:
                overlay.apply(station, file, ["settings"])
        with self._blaming("network"):
            plant = network.load(self._beside(form.network, ".yaml")) if form.network else None
            if plant and station.frequency not in (None, plant.frequency):
                raise InputError(
                    f"it is a {plant.frequency:g} Hz network, and the SCL file is for {station.frequency} Hz"
                )
        self._rig = Rig(form, station, plant, live or bool(interfaces))
        with self._blaming("ieds"):
            for name in form.ieds:
                require(["ieds"], name, station.ieds, "an IED of the SCL file")
            _ = self._rig.wirings
        with self._blaming("cases"):
            self.cases = expand(file, form)
            self._watched = self._vet()

    def run(
        self,
        only: Sequence[str] = (),
        jobs: int | None = None,
        scheduler: str | None = None,
        record: Path | None = None,
        progress: Callable[[int, int], None] = lambda done, total: None,
    ) -> Result:
        """`only` names cases or groups; limits on statistics then do not apply. `record` is a folder for records."""
        began, rig, cases = time.monotonic(), self._rig, self._chosen(only)
        if rig.live and scheduler:
            raise InputError("a live plan runs one case at a time, on this machine; leave out --scheduler")
        if record and len(cases) > MAX_RECORDS:
            raise InputError(f"--record keeps at most {MAX_RECORDS} records; choose some cases with --case")
        if record:
            record.mkdir(parents=True, exist_ok=True)
        tasks = [workers.Task(case, self._watched[case.id], bool(record)) for case in cases]
        outcomes: dict[str, Outcome] = {}
        stirred: set[str] = set()
        with ExitStack() as stack:
            if rig.live:
                pacer = Pacer(stack.enter_context(open_port(self._interfaces)), list(rig.wirings.values()))
                runner = partial(live.run, rig, pacer, stirred)
                finished: Iterator[workers.Done] = (workers.perform(rig, task, runner) for task in tasks)
            else:
                finished = stack.enter_context(workers.offline(rig, tasks, jobs, scheduler))
            progress(0, len(tasks))
            for outcome, kept in finished:
                outcomes[outcome.case.id] = outcome
                if record and kept:
                    write(kept, record / f"{outcome.case.id}.cfg")
                progress(len(outcomes), len(tasks))
        ordered = [outcomes[case.id] for case in cases]
        if rig.live:
            ordered = [live.doubt(rig, outcome, stirred, whole=not only) for outcome in ordered]
        tables = [tabulate(statistic, ordered, judged=not only) for statistic in self._form.statistics]
        options = [word for name in self._interfaces for word in ("--interface", name)] or ["--live"] * rig.live
        tables = [table for table in tables if table.outcomes]
        return Result(self.name, self.path, self._form, ordered, tables, time.monotonic() - began, options)

    def _chosen(self, only: Sequence[str]) -> list[Case]:
        known = dict.fromkeys(name for case in self.cases for name in (slug(case.group), case.id))
        wanted = {name if name in known else slug(name) for name in only}
        for name in wanted - known.keys():
            raise InputError(f"{self.path} has no case {name}; {suggest(name, known)}")
        return [case for case in self.cases if not only or wanted & {case.id, slug(case.group)}]

    def _beside(self, name: str, suffix: str) -> Path:
        return _find(self._file.path.parent / name if Path(name).suffix else Path(name), examples.FOLDER, suffix)

    def _vet(self) -> dict[str, list[str]]:
        """Returns the signals whose operate times each case must give."""
        rig, form, tried = self._rig, self._form, set[str]()
        watched = {}
        for case in self.cases:
            try:
                vetting.vet(rig, case.body, tried)
            except Mistake as mistake:
                raise Mistake(case.place(mistake.keys), f"{mistake.message} (case {case})") from None
            timed = (each for each in case.body.expect if each.of_rises and each.becomes is None)
            watched[case.id] = [signal for each in timed for signal in each.signal]
        for k, statistic in enumerate(form.statistics):
            keys = ("statistics", k)
            for name in statistic.cases:
                require([*keys, "cases"], name, [group.name for group in form.cases], "a case's name")
            if not (counted := [case for case in self.cases if counts_in(statistic, case, keys)]):
                raise Mistake([*keys, "when"], "this is true in no case; mend it")
            for case in counted:
                watched[case.id] += statistic.signals
                if statistic.by:
                    require([*keys, "by"], statistic.by, case.names, f"a parameter of {case.id}")
                for text in statistic.signals:
                    if vetting.signal(rig, case.body, text, [*keys, "signals"]).btype != "BOOLEAN":
                        raise Mistake([*keys, "signals"], f"{text} is not true or false, so it has no operate time")
        for k, group in enumerate(form.cases):
            for case in (case for case in self.cases if group.plot and case.group == group.name):
                for axis, name in (pair for pair in group.plot or () if pair[1]):
                    require(["cases", k, "plot", axis], name, case.names, "a parameter")
        refusals = any(command.refused for case in self.cases for command in case.body.commands)
        if not (refusals or any(case.body.expect for case in self.cases) or any(s.has_limits for s in form.statistics)):
            raise Mistake(["cases"], "this plan checks nothing; add 'expect' to a case, or a limit to 'statistics'")
        return watched

    @contextmanager
    def _blaming(self, key: str) -> Iterator[None]:
        try:
            yield
        except Mistake as mistake:
            raise self._file.error(mistake.keys, mistake.message) from None
        except (InputError, scl.SclError) as error:
            if str(error).startswith(f"{self._file.path}:"):
                raise
            raise self._file.error([key], str(error)) from None


def _find(path: Path, folder: Path, suffix: str) -> Path:
    """The file, or else the shipped one of that name."""
    if path.suffix or path.is_file():
        return path
    shipped = {file.stem: file for file in sorted(folder.glob(f"*{suffix}"))}
    if str(path) not in shipped:
        raise InputError(f"{path}: no such file or example; {suggest(str(path), shipped)}")
    return shipped[str(path)]

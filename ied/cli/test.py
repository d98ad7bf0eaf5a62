import os
from pathlib import Path
from typing import Annotated

import typer


def command(
    plan: Annotated[Path, typer.Argument(metavar="PLAN.yaml", help="A plan file, or the name of a shipped plan.")],
    junit: Annotated[Path | None, typer.Option(metavar="FILE", help="Write JUnit XML.")] = None,
    csv: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a row for each case.")] = None,
    html: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a report with plots.")] = None,
    case: Annotated[list[str] | None, typer.Option(metavar="ID", help="Run only this case or group.")] = None,
    record: Annotated[Path | None, typer.Option(metavar="DIR", help="Keep each case's COMTRADE record.")] = None,
    jobs: Annotated[int | None, typer.Option(min=1, max=1024, help="How many processes. Default: one a core.")] = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on a Dask cluster.")] = None,
    interface: Annotated[
        list[str] | None, typer.Option(metavar="IF", help="Test the relays on this interface, in real time.")
    ] = None,
    live: Annotated[bool, typer.Option("--live", help="Test the relays on the local bus, in real time.")] = False,
) -> None:
    """Run a test plan: on Softbay offline, or on any relay on the bus."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # before numpy loads: each core has a process already
    from ied.files import save
    from ied.lab.plans import Plan, reports

    writers = reports.writers(junit, csv, html)
    loaded = Plan(plan, live, interface or ())
    with reports.progress_bar() as progress:
        result = loaded.run(case or (), jobs, scheduler, record, progress)
    reports.show(result)
    for path, writer in writers.items():
        save({path: writer(result)})
    if record:
        print(f"records are in {record}")
    raise typer.Exit(0 if result.passed else 1)

import sys
from pathlib import Path
from typing import Annotated

import typer

from ied.cli._options import Ieds, Interfaces, Scl, Settings
from ied.live import supervisor
from ied.live.access import PASSWORD, Access
from ied.live.job import Job, address
from ied.live.site import PORT, Site
from ied.live.tuning import Tuning

# typer has no option whose value may be left out, so a bare --web is given the usual port before it parses.
if sys.argv[1:2] == ["run"] and "--web" in sys.argv:
    _after = "".join(sys.argv[sys.argv.index("--web") + 1 :][:1])
    if not (":" in _after or _after.isdecimal()):
        sys.argv[sys.argv.index("--web")] = f"--web={PORT}"


def command(
    scl: Scl,
    ied: Ieds = None,
    interface: Interfaces = None,
    mms: Annotated[
        str, typer.Option(metavar="HOST:PORT", help="The first IED's MMS server; the others take the following ports.")
    ] = "127.0.0.1:10102",
    web: Annotated[
        str | None,
        typer.Option(metavar="[HOST:PORT]", help=f"Serve the operator's page; with no value, on 127.0.0.1:{PORT}."),
    ] = None,
    settings: Settings = None,
    state: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Keep edited settings, the event log and records here.")
    ] = None,
    password_file: Annotated[
        Path | None, typer.Option(metavar="FILE", help=f"Read the MMS password from this file, or set {PASSWORD}.")
    ] = None,
    tls_cert: Annotated[
        Path | None, typer.Option(metavar="PEM", help="Serve MMS over TLS, with this certificate.")
    ] = None,
    tls_key: Annotated[Path | None, typer.Option(metavar="PEM", help="The certificate's key.")] = None,
    tls_ca: Annotated[
        Path | None, typer.Option(metavar="PEM", help="The authority that signs the clients' certificates.")
    ] = None,
    max_lag: Annotated[
        int, typer.Option(metavar="MS", min=5, max=1000, help="Samples that have waited longer are not acted on.")
    ] = 100,
    processes: Annotated[int, typer.Option(min=1, max=64, help="Share the IEDs among this many processes.")] = 1,
    cpu: Annotated[str, typer.Option(metavar="LIST", help="A core for each protection process, such as 2,4-6.")] = "",
    priority: Annotated[int, typer.Option(min=0, max=99, help="Real-time priority of protection; 0 for none.")] = 0,
) -> None:
    """Run IEDs live: sampled values in, GOOSE out, and an MMS server for each."""
    job = Job(
        scl,
        tuple(ied or ()),
        tuple(interface or ()),
        address(mms, "--mms"),
        max_lag,
        tuning=Tuning.of(processes, cpu, priority),
        settings=settings,
        web=None if web is None else Site.of(*address(web, "--web")),
        state=state,
        access=Access.of(password_file, tls_cert, tls_key, tls_ca),
    )
    raise typer.Exit(supervisor.run(job))

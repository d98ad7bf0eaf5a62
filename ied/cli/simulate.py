from pathlib import Path
from typing import Annotated

from typer import Argument, Option


def command(
    network: Annotated[str, Argument(help="A network file, or an example's name such as line-230kv.")],
    out: Annotated[Path, Option(help="COMTRADE (.cfg, .cff) or a capture of sampled values (.pcap, .pcapng).")],
    fault: Annotated[
        str | None, Option(help="AG BG CG AB BC CA ABG BCG CAG ABC ABCG, turn-turn or turn-earth.")
    ] = None,
    on: Annotated[
        str | None, Option(help="What is faulted: a line, bus, merging unit, breaker, transformer or reactor.")
    ] = None,
    km: Annotated[float | None, Option(help="Distance from the line's first bus.")] = None,
    percent: Annotated[
        float | None, Option(help="The fault's place, in per cent of the line or of the winding.")
    ] = None,
    rf: Annotated[float | None, Option(help="Ohms in each phase of the fault.", show_default="0")] = None,
    rg: Annotated[float | None, Option(help="Ohms from the fault to earth.", show_default="0")] = None,
    at: Annotated[float | None, Option(help="Seconds until the fault.", show_default="0.2")] = None,
    angle: Annotated[float | None, Option(help="Wait for this voltage angle; 0 is a rising zero.")] = None,
    clear: Annotated[float | None, Option(help="Seconds that the fault lasts.")] = None,
    winding: Annotated[str | None, Option(help="The transformer winding of a turn fault.")] = None,
    phase: Annotated[str | None, Option(help="The phase of a turn fault.", show_default="A")] = None,
    events: Annotated[Path | None, Option(help="A YAML file of events: faults, switching, swings, ramps.")] = None,
    changes: Annotated[
        list[str] | None, Option("--set", help="Change the network, as in sources.S2.angle=-20.")
    ] = None,
    duration: Annotated[
        float | None, Option(help="Seconds to simulate.", show_default="0.2 past the last event")
    ] = None,
    rate: Annotated[int, Option(help="Samples a second.")] = 4800,
    seed: Annotated[int, Option(min=0, help="Seeds the noise and the ratio errors.")] = 0,
) -> None:
    """Solve a fault on a network and write a record."""
    from ied.lab.network import job

    place = {"on": on, "km": km, "percent": percent, "winding": winding, "phase": phase}
    options = {"type": fault, "rf": rf, "rg": rg, "at": at, "angle": angle, "duration": clear, **place}
    print(job.write(network, out, changes or [], options, events, duration, rate, seed))

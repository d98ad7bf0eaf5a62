"""A settings file, laid over an SCL file.

It edits the model before anything is wired, so the engine, the MMS server and the checks see one configuration.
"""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import scl
from ied import yamlfile
from ied.bay.nodes import Place
from ied.device.overlay import nodes, wires
from ied.device.overlay.form import Relay, Settings
from ied.errors import suggest
from ied.yamlfile import Keys, YamlFile
from scl.model import Ied, Station

__all__ = ["apply", "load"]


def load(path: str | Path, settings: str | Path | None = None, partial: bool = False) -> Station:
    """The configuration that the IEDs run from."""
    station = scl.load(path, partial)
    if settings:
        apply(station, yamlfile.read(settings))
    return station


def apply(station: Station, settings: Mapping[str, Any] | YamlFile, under: Keys = ()) -> None:
    """`under` is where the settings lie in a larger file. Raises InputError, and leaves the station half edited."""
    file = settings if isinstance(settings, YamlFile) else _as_file(settings)
    for key in under:
        file = YamlFile(file.path, file.data[key], {k[1:]: line for k, line in file.lines.items() if k[:1] == (key,)})
    given, top = file.parse(Settings), Place(file)
    station.frequency = float(given.frequency) if given.frequency else station.frequency
    relays: list[tuple[Ied, Relay, Place]] = []
    for name, relay in given.ieds.items():
        if name not in station.ieds:
            raise (top / "ieds" / name).error(f"{station.path} has no such IED; {suggest(name, station.ieds)}")
        relays.append((station.ieds[name], relay, top / "ieds" / name))
    # Every node first: a signal may come from an object that another entry adds.
    drafts = [nodes.edit_all(ied, relay, place / "nodes") for ied, relay, place in relays]
    for (ied, relay, place), own in zip(relays, drafts, strict=True):
        wires.connect(station, ied, relay, own, place)


def _as_file(settings: Mapping[str, Any]) -> YamlFile:
    def places(part: Any, keys: tuple[str | int, ...]) -> Iterator[tuple[str | int, ...]]:
        yield keys
        children = part.items() if isinstance(part, Mapping) else enumerate(part) if isinstance(part, list) else ()
        for key, child in children:
            yield from places(child, (*keys, key))

    return YamlFile(Path("settings"), dict(settings), dict.fromkeys(places(settings, ()), 1))

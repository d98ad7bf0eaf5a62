"""Health and counters in Prometheus's text format."""

import re
from collections.abc import Iterator, Mapping

from ied.web.picture import Picture, Relay

Sample = tuple[str, Mapping[str, str], int]

_HELP = {
    "protection_up": "Whether the IED's protection process is reporting.",
    "healthy": "Whether every subscription is healthy and no element is blind.",
    "synchronised": "Whether the samples follow a global clock.",
    "blind_elements": "Elements that cannot measure, or have failed.",
    "subscription_up": "Whether the subscription is healthy.",
    "trips_total": "Trips since the station process started.",
    "alarms_total": "Alarms since the station process started.",
    "process_dropped_total": "Frames lost because the port was not read in time.",
    "process_unsent_total": "Frames that could not be sent.",
    "process_malformed_total": "SV and GOOSE frames that could not be decoded.",
    "process_overloads_total": "Times that protection fell behind the bus, and was blocked.",
    "subscription_frames_total": "Frames received.",
    "subscription_rejected_total": "Samples or messages that were refused.",
    "subscription_lost_total": "Samples that did not arrive in time, the bridged ones included.",
    "subscription_bridged_total": "Lost samples that were interpolated.",
    "subscription_repeated_total": "Samples that arrived again.",
    "subscription_reordered_total": "Samples that arrived after a later one, in time to be used.",
}


def exposition(picture: Picture) -> str:
    samples: list[Sample] = []
    with picture.lock:
        for name, relay in picture.relays.items():
            samples += ((metric, {"ied": name, **labels}, value) for metric, labels, value in _samples(relay))
    families: dict[str, dict[str, int]] = {}
    for metric, labels, value in samples:
        listed = ",".join(f'{label}="{_escape(text)}"' for label, text in labels.items())
        families.setdefault(re.sub(r"[^a-zA-Z0-9]", "_", metric), {})[listed] = int(value)
    lines = []
    for metric, series in families.items():
        about = _HELP.get(metric, metric.replace("_", " "))
        kind = "counter" if metric.endswith("_total") else "gauge"
        lines += [f"# HELP softbay_{metric} {about}", f"# TYPE softbay_{metric} {kind}"]
        lines += (f"softbay_{metric}{{{labels}}} {value}" for labels, value in series.items())
    return "\n".join(lines) + "\n"


def _samples(relay: Relay) -> Iterator[Sample]:
    status, up = relay.status, relay.protecting
    yield "protection_up", {}, up
    yield "healthy", {}, not relay.problems()
    yield "trips_total", {}, relay.counts["trips"]
    yield "alarms_total", {}, relay.counts["alarms"]
    if not (status and up):  # an old figure must not be scraped as a new one
        return
    yield "synchronised", {}, status.synchronised
    yield "blind_elements", {}, len(relay.blind())
    for counter, value in status.counters.items():
        yield f"process_{counter}_total", {}, value
    for each in status.receptions:
        labels = {"service": each.service, "name": each.name}
        yield "subscription_up", labels, not each.problem
        for counter, value in each.counters.items():
            yield f"subscription_{counter}_total", labels, value


def _escape(text: str) -> str:
    return text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")

"""Power systems described in YAML and solved in the time domain. See docs/networks.md."""

from ied.lab.network.events import BlowFuse, Close, Event, Fault, Open, Ramp, Slip, Step, Stick, Swing
from ied.lab.network.model import Mistake, Network, load
from ied.lab.network.recording import simulate
from ied.lab.network.simulation import Simulation

__all__ = [
    "BlowFuse",
    "Close",
    "Event",
    "Fault",
    "Mistake",
    "Network",
    "Open",
    "Ramp",
    "Simulation",
    "Slip",
    "Step",
    "Stick",
    "Swing",
    "load",
    "simulate",
]

"""The demo: a virtual substation in closed loop. See docs/demo.md."""

from ied.lab.demo.client import PlantClient

__all__ = ["PlantClient"]

"""The demo: a virtual substation in closed loop. See docs/demo.md."""

from ied.live.plant_client import PlantClient

__all__ = ["PlantClient"]

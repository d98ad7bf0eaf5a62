"""What can happen to a network. `at` is in seconds from the start; a time that has passed means now."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from ied.lab.network.model import Mistake, Network, require
from ied.lab.network.parts import NotNegative, Positive
from ied.yamlfile import Strict


def _spelling(text: Any) -> Any:
    return (text.lower() if "-" in text else text.upper()) if isinstance(text, str) else text


Phases = Annotated[Literal["A", "B", "C", "AB", "BC", "CA", "AC", "ABC"], BeforeValidator(_spelling)]
FaultType = Annotated[
    Literal["AG", "BG", "CG", "AB", "BC", "CA", "ABG", "BCG", "CAG", "ABC", "ABCG", "turn-turn", "turn-earth"],
    BeforeValidator(_spelling),
]
Hertz = Annotated[float, Field(ge=1, le=200)]


class _Event(Strict):
    at: NotNegative = 0

    def check(self, network: Network) -> None:
        """Raises a Mistake, with keys inside the event, if it does not fit the network."""
        raise NotImplementedError


class Fault(_Event):
    """`rf` from each phase to a star point and `rg` from there to earth; between two phases, one `rf`."""

    kind: Literal["fault"] = "fault"
    type: FaultType
    on: str  # a line, bus, transformer or reactor; or a unit or breaker, for the side away from its bus
    km: NotNegative | None = None
    percent: float | None = Field(None, ge=0, le=100)  # of a line's length or a winding's turns
    rf: NotNegative = 0
    rg: NotNegative = 0
    angle: float | None = None  # waits for this angle of the faulted loop's voltage; 0 is a rising zero
    duration: Positive | None = None
    transient: bool = False  # goes out once it has been de-energised for `deionise` seconds
    deionise: Positive = 0.1
    winding: str | None = None
    phase: Annotated[Literal["A", "B", "C"], BeforeValidator(_spelling)] = "A"
    offset: float = Field(0, ge=0, lt=100)  # per cent of turns before the shorted ones

    def check(self, network: Network) -> None:
        if self.type.startswith("turn"):
            self._check_winding(network)
            return
        if self.on in network.transformers or self.on in network.reactors:
            raise Mistake(["type"], "a winding takes turn-turn or turn-earth; put a terminal fault on its merging unit")
        places = [*network.lines, *network.buses, *network.units, *network.breakers]
        require(["on"], self.on, places, "a line, bus, merging unit or breaker")
        if line := network.lines.get(self.on):
            if (self.km is None) == (self.percent is None):
                raise Mistake(["km"], f"give either km or percent, counted along {self.on} from {line.start}")
            if self.km and self.km > line.km:
                raise Mistake(["km"], f"{self.on} is only {line.km:g} km long")
        elif self.km or self.percent:
            raise Mistake(["km" if self.km else "percent"], f"{self.on} has no length; leave this out")

    def _check_winding(self, network: Network) -> None:
        require(["on"], self.on, [*network.transformers, *network.reactors], "a transformer or reactor")
        if transformer := network.transformers.get(self.on):
            require(["winding"], self.winding or "", transformer.windings, f"a winding of {self.on}")
        if not self.percent or self.km is not None:
            raise Mistake(["percent"], "give the per cent of the winding's turns, above 0, and no km")
        if self.offset + self.percent > 100:
            raise Mistake(["offset"], "offset and percent together pass the end of the winding")


class _Switching(_Event):
    on: str
    poles: Phases = "ABC"

    def check(self, network: Network) -> None:
        switches = [*network.breakers, *network.disconnectors, *network.loads]
        require(["on"], self.on, switches, "a breaker, disconnector or load")


class Open(_Switching):
    """The contacts part at `at`, and each pole clears at its next current zero."""

    kind: Literal["open"] = "open"


class Close(_Switching):
    """The contacts meet at `at`, or at the next `angle` of the first pole's bus voltage."""

    kind: Literal["close"] = "close"
    angle: float | None = None


class Stick(_Switching):
    """The poles stay where they are, whatever is asked of them."""

    kind: Literal["stick"] = "stick"
    duration: Positive | None = None


class BlowFuse(_Event):
    kind: Literal["fuse"] = "fuse"
    on: str
    phases: Phases = "A"
    duration: Positive | None = None

    def check(self, network: Network) -> None:
        require(["on"], self.on, network.units, "a merging unit")


class _OnSource(_Event):
    on: str | None = None  # every source by default

    def check(self, network: Network) -> None:
        if self.on is not None:
            require(["on"], self.on, network.sources, "a source")


class Slip(_OnSource):
    """The frequency steps by `hz`."""

    kind: Literal["slip"] = "slip"
    on: str
    hz: float = Field(ge=-20, le=20)
    duration: Positive | None = None


class Swing(_OnSource):
    """The angle moves by degrees * sin(2 pi hz t) * exp(-damping t)."""

    kind: Literal["swing"] = "swing"
    on: str
    degrees: float = Field(ge=-360, le=360)
    hz: float = Field(gt=0, le=20)
    damping: NotNegative = 0


class Ramp(_OnSource):
    """Frequency and voltage move evenly to `hz` and `pu`."""

    kind: Literal["ramp"] = "ramp"
    hz: Hertz | None = None
    pu: NotNegative | None = None
    duration: Positive


class Step(_OnSource):
    """Frequency and voltage jump to `hz` and `pu`, and the angle by `degrees`."""

    kind: Literal["step"] = "step"
    hz: Hertz | None = None
    pu: NotNegative | None = None
    degrees: float = 0


Event = Annotated[Fault | Open | Close | Stick | BlowFuse | Slip | Swing | Ramp | Step, Field(discriminator="kind")]

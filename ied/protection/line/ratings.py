"""What the settings audit needs to know about the plant. These nodes do nothing else."""

from ied.protection.element import Element
from ied.protection.setting import number

CT_RATING = number("CTARtg", "A", 0, 100_000, "Rated primary current of the CTs", default=0.0)


class LineRatings(Element):
    """Facts about the line for `ied check --rules`. A rule whose fact is 0 is reported as not checked."""

    function, ln_class, usual = "line-ratings", "ZLIN", False
    settings = (
        number("NomPPV", "V", 0, 2_000_000, "Nominal voltage between phases", default=0.0),
        CT_RATING,
        number("MaxLodA", "A", 0, 100_000, "Greatest load, in an emergency", default=0.0),
        number("ChaA", "A", 0, 100_000, "Charging current", default=0.0),
        number("MinFltA", "A", 0, 100_000, "Least current of a solid fault at the far end", default=0.0),
        number("StdResV", "V", 0, 2_000_000, "Standing 3V0", default=0.0),
        number("SerCapX", "Ω", 0, 1000, "Series capacitor within zone 1's reach; 0 for none", default=0.0),
        number("GapV", "V", 0, 2_000_000, "Peak voltage at which its gap fires; 0 for a MOV", default=0.0),
    )


class ReactorRatings(Element):
    """Facts about a shunt reactor for `ied check --rules`."""

    function, ln_class, usual = "reactor-ratings", "ZREA", False
    settings = (number("NomA", "A", 0, 100_000, "Rated current of the reactor", default=0.0), CT_RATING)

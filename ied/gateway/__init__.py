"""The substation gateway: IEC 61850 IEDs on one side, IEC 60870-5-104 and DNP3 masters on the other."""

from ied.gateway.starter import write_map

__all__ = ["write_map"]

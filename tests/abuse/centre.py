"""c104's master, inside the virtual substation. It prints `listening`, then each IOA that goes on or open."""

import sys

import c104

from tests.waiting import until

good = set()


def note(point: c104.Point, previous_info: c104.Information, message: c104.IncomingMessage) -> c104.ResponseState:
    if point.quality.is_good():
        good.add(point.io_address)
        if point.value is True or (point.type.name.startswith("M_DP") and point.value == c104.Double.OFF):
            print(point.io_address, flush=True)
    return c104.ResponseState.SUCCESS


def add(client: c104.Client, station: c104.Station, io_address: int, point_type: c104.Type) -> None:
    station.add_point(io_address, point_type).on_receive(note)


if __name__ == "__main__":
    client = c104.Client()
    client.on_new_point(add)
    connection = client.add_connection(sys.argv[1], 2404, init=c104.Init.MUTED)
    connection.add_station(1)
    client.start()
    until(lambda: connection.is_connected)
    connection.unmute()
    until(lambda: good >= set(map(int, sys.argv[2:])))
    print("listening", flush=True)
    sys.stdin.read()
    client.stop()

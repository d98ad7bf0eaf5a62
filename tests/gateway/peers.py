"""The masters of c104 and opendnp3, in a process of their own. Each closes a breaker and prints what it heard.

python -m tests.gateway.peers iec104|dnp3 PORT COMMAND KIND ADDRESS VALUE

It ends when the point of that kind and address has that value.
"""

import json
import os
import sys
import time

from tests.waiting import until

heard, results = [], []  # [kind, address, value, good, milliseconds or None]


def iec104(port, command):
    import c104

    def note(point: c104.Point, previous_info: c104.Information, message: c104.IncomingMessage) -> c104.ResponseState:
        kind = {"SP": "single", "DP": "double", "ME": "measured"}[point.type.name[2:4]]
        value = point.value.value if kind == "double" else point.value
        ms = point.recorded_at and round(point.recorded_at.timestamp() * 1000)
        heard.append([kind, point.io_address, value, point.quality.is_good(), ms])
        return c104.ResponseState.SUCCESS

    def add(client: c104.Client, station: c104.Station, io_address: int, point_type: c104.Type) -> None:
        station.add_point(io_address, point_type).on_receive(note)

    def linger(connection: c104.Connection, data: bytes) -> None:
        """c104 misses an activation's confirmation or end if that comes before it has begun to wait."""
        if len(data) > 8 and data[8] & 0x3F in (7, 10):
            time.sleep(0.2)

    client = c104.Client(command_timeout_ms=60_000)  # for thousands of points on a busy machine
    client.on_new_point(add)
    connection = client.add_connection("127.0.0.1", port, init=c104.Init.MUTED)
    connection.on_receive_raw(linger)
    switch = connection.add_station(1).add_point(
        command, c104.Type.C_DC_NA_1, command_mode=c104.CommandMode.SELECT_AND_EXECUTE
    )
    client.start()
    until(lambda: connection.is_connected)
    connection.unmute()
    until(lambda: not connection.is_muted)
    results.append(connection.interrogation(0xFFFF))
    switch.value = c104.Double.ON
    results.append(switch.transmit(c104.Cot.ACTIVATION))
    return client


def dnp3(port, command):
    import opendnp3 as dnp

    class Listener(dnp.ISOEHandler):
        def BeginFragment(self, info):
            pass

        EndFragment = BeginFragment

        def Process(self, info, values):
            for item in values:
                kind = {dnp.Binary: "single", dnp.DoubleBitBinary: "double", dnp.Analog: "measured"}[type(item.value)]
                value = item.value.value.value if kind == "double" else item.value.value
                heard.append([kind, item.index, value, bool(item.value.flags.value & 1), item.value.time.value or None])

    class Application(dnp.IMasterApplication):
        def Now(self):
            return dnp.UTCTimestamp(int(time.time() * 1000))

    manager, listener, application, config = dnp.DNP3Manager(1), Listener(), Application(), dnp.MasterStackConfig()
    config.link.LocalAddr, config.link.RemoteAddr = 1, 1024
    hosts = [dnp.IPEndpoint("127.0.0.1", port)]
    channel = manager.AddTCPClient("tcp", dnp.levels.NOTHING, dnp.ChannelRetry.Default(), hosts, "127.0.0.1", None)
    master = channel.AddMaster("master", listener, application, config)
    master.Enable()
    until(lambda: any(item[4] is None for item in heard))
    close = dnp.ControlRelayOutputBlock(dnp.OperationType.PULSE_ON, dnp.TripCloseCode.CLOSE)
    master.SelectAndOperate(close, command, lambda result: results.append(result.summary == dnp.TaskCompletion.SUCCESS))
    until(lambda: results)
    return manager, listener, application, channel, master


if __name__ == "__main__":
    os.environ["TZ"] = "UTC"
    time.tzset()
    kind = sys.argv.pop(4)
    port, command, address, value = map(int, sys.argv[2:])
    try:
        alive = {"iec104": iec104, "dnp3": dnp3}[sys.argv[1]](port, command)
        until(lambda: [item for item in heard if item[:2] == [kind, address]][-1][2] == value)
    except Exception as error:
        results.append(repr(error))
    print(json.dumps({"heard": heard, "results": results}), flush=True)
    os._exit(0)  # neither library's threads always end

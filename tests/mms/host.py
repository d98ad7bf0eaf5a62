"""Runs servers for the tests, in a process without scapy. Calls come pickled on stdin."""

import faulthandler
import logging
import os
import pickle
import sys

from ied.errors import InputError
from ied.messages import Reply
from ied.mms.server import Server


class Host(logging.Handler):
    """Also the backend: it notes each command, and gives the first answer whose conditions the command meets."""

    def __init__(self):
        super().__init__()
        self.servers, self.commands, self.answers, self.logged = [], [], [], []

    def start(self, ieds, **options):
        server = Server(ieds, self, **options)
        server.start()
        self.servers.append(server)

    def stop(self):
        while self.servers:
            self.servers.pop().stop()
        self.commands, self.answers, self.logged = [], [], []

    def apply(self, changes):
        for server in self.servers:
            server.apply(changes)

    def set_time_quality(self, synchronised):
        self.servers[0].set_time_quality(synchronised)

    def answer(self, reply, changes=(), **conditions):
        self.answers.insert(0, (conditions, reply, changes))

    def request(self, command):
        self.commands.append(command)
        for conditions, reply, changes in self.answers:
            if all(getattr(command, name, None) == value for name, value in conditions.items()):
                if isinstance(reply, Exception):
                    raise reply
                self.apply(changes)
                return reply
        return Reply()

    def take_commands(self):
        commands, self.commands = self.commands, []
        return commands

    def emit(self, record):
        self.logged.append(record.getMessage())

    def warnings(self):
        return self.logged

    def packet_sockets(self):
        own = {os.readlink(entry.path) for entry in os.scandir("/proc/self/fd")}
        with open("/proc/self/net/packet") as table:
            return [line for line in table if f"socket:[{line.split()[-1]}]" in own]


if __name__ == "__main__":
    faulthandler.enable()
    host = Host()
    logging.getLogger().addHandler(host)
    while sys.stdin.buffer.peek(1):
        name, args, options = pickle.load(sys.stdin.buffer)
        try:
            result = getattr(host, name)(*args, **options)
        except InputError as error:
            result = error
        sys.stdout.buffer.write(pickle.dumps(result))
        sys.stdout.buffer.flush()
    host.stop()

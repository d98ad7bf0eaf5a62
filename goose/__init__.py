"""GOOSE without I/O or clocks: frames and the time, in UTC nanoseconds, are passed in."""

from goose.config import GooseConfig
from goose.message import Message, decode
from goose.publisher import Publisher
from goose.subscriber import Subscriber, Subscription

__all__ = ["GooseConfig", "Message", "Publisher", "Subscriber", "Subscription", "decode"]

"""The record that a Stream shares with the compiled subscriber. Every field is an int64."""

import numpy as np

RECEIVED, BRIDGED, MISSING = 0, 1, 2  # a sample's status
INVALID = 2  # the quality of a missing sample

# Why frames are rejected; `detail` holds what was seen.
FINE, BAD_WIDTH, OTHER_ADDRESS, ONLY_SIMULATED, OTHER_REVISION, OTHER_SIZE = range(6)
COUNT_TOO_HIGH, OTHER_RATE, SECOND_SENDER, CONTRADICTION = range(6, 10)

FIELDS = (
    # Addresses of the rings, of the ring that stamps samples held ahead of `head`, and of svID and the layout.
    *("values", "quality", "status", "synch", "stamps", "name", "layout"),
    # Configuration; -1 where anything is accepted. `patience` and `longest_gap` are in samples.
    *("name_size", "data_size", "size", "channels", "plain", "rate", "conf_rev", "destination", "appid"),
    *("patience", "longest_gap", "accept_simulated"),
    # The run.
    *("running", "simulated", "sender", "head", "start", "epoch", "arrival"),
    *("heard", "paused", "previous"),  # the sender's last frame: its time, whether silence came before it, its count
    *("held", "top"),  # how many samples wait behind a gap, and the highest of them
    *("jump_next", "jump_run", "jump_wrap"),  # a count that does not fit: what follows it, for how long, and from where
    "jump_noted",  # whether that count has been taken for a contradiction yet
    *("resumes", "turns"),  # where the count last broke off; how often in a row it has gone back to such a place
    *("rival_run", "contested"),  # samples from another sender since ours spoke; whether the two have overlapped
    *("wary", "doubt"),  # samples left in which a contradiction is the second, and in which none is trusted
    *("wrong_rate", "over_run"),  # the rate seen while it is not ours (-1 unknown); counts in a row beyond ours
    "second_began",  # when the first sample of the present second of the run arrived
    *("problem", "detail", "linger"),  # the problem stands for `linger` more good samples
    *("frames", "lost", "repeated", "reordered", "late", "bridged", "rejected"),
)
STATE = np.dtype([(name, np.int64) for name in FIELDS])

# The subscriber's own array: these cells, then the hash of svID and the state's address for each stream.
MALFORMED, FOREIGN, SCRATCH, DIRECTORY = range(4)

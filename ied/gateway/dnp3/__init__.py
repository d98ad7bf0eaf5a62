"""A DNP3 outstation over TCP."""

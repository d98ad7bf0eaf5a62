"""One IED at work: wiring, modes, settings and events, offline or live."""

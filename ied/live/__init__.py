"""The live processes: protection, station, and the supervisor that starts them."""

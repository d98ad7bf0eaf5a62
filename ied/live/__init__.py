"""`ied run`: the supervisor, the protection process, and the services that `ied.station` puts together."""

"""Tools for the process bus: `ied inspect` and `ied inject`."""

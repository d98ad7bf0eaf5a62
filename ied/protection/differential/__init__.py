"""Differential protection: the currents into a healthy zone add up to nothing."""

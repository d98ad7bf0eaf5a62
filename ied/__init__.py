"""Softbay: a protection relay in software."""

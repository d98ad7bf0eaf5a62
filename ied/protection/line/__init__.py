"""The functions of a line bay, beyond distance and overcurrent."""

"""Compiled measuring: from sample rings to the phasors that protection kernels read."""

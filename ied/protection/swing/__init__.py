"""Power-swing blocking and out-of-step detection."""

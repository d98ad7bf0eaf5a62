"""The test lab: network solver, merging units, breakers, test plans and the demo."""

"""What users ask for, one module a verb. Each works alike on an instrument, the simulator and a file."""

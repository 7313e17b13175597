"""Finding instruments on ports, and connecting to one."""

"""Roland's System Exclusive protocol, without I/O."""

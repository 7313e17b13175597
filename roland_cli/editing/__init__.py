"""Operations on memory, alike on an instrument, the simulator and a file."""

"""The checks of `roland doctor`. Each yields what it has found, and a failed one says the likely cause and the cure."""

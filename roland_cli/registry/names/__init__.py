"""Effects, waves and sounds by name: views on a block's rows, from side files that load when a name is needed."""

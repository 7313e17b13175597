"""Fail if a module of the product cannot be reached from the command or the API. `make lint` runs this.

vulture goes by names alone, so it misses a dead module whose functions have namesakes elsewhere.
"""

import sys

import grimp

from roland_cli.cli.main import COMMANDS

graph = grimp.build_graph("roland_cli", cache_dir=None)
entries = {"roland_cli.__main__", "roland_cli.api", *(f"roland_cli.cli.commands.{name}" for name in COMMANDS)}
reached = entries.union(*map(graph.find_upstream_modules, entries))
unused = sorted(module for module in graph.modules - reached if not graph.find_children(module))
sys.exit(f"Nothing imports {', '.join(unused)}." if unused else 0)

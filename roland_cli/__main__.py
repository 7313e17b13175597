import sys
from pathlib import Path

from roland_cli.check import check_map
from roland_cli.registry.loader import load_map

faults = check_map(load_map(Path(sys.argv[3])))
print("\n".join(faults) or "no faults")
sys.exit(bool(faults))

# Roland XPS-30: how it differs from its sibling, after CEditor. The format is in docs/map-reference.md.
format: 2
name: XPS-30
like: junods
checked: a sibling's manual, and other editors
member: 03 00                # also printed as 00 00
names: names/xps.yaml
# It has 1,472 preset patches and 35 kits. Those beyond the JUNO-DS's have no path, as their banks are not known.

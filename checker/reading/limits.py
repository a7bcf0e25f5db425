"""How large an input may be. All are far above real use; docs/input-files.md lists them."""

TEXT_BYTES = 1_000_000
TABLE_BYTES = 5_000_000
WORKBOOK_BYTES = 100_000_000  # unpacked
UNPACKED_BYTES = 20_000_000  # of the sheet that is read, and of all that is not a sheet
FONT_BYTES = 40_000_000
FILES = 100  # that one project refers to
NESTING = 20
NODES = 100_000  # keys and values of a YAML file, with its aliases expanded
TEXT_LENGTH = 2000  # characters of a name or note
ID_LENGTH = 80
TENDONS = 200
POINTS = 500  # of one outline, profile or curve
STATIONS = 200
ITEMS = 100  # loads, rebar layers, sections, anchorages
ROWS = 20_000
COLUMNS = 200

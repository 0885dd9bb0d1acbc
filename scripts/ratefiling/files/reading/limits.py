"""Sizes far above any real filing's. docs/files.md lists them."""

FILE_BYTES = 100_000_000
UNPACKED_BYTES = 400_000_000  # A workbook is a zip archive.
PACKING_RATIO = 200  # Real sheets shrink about 10 times.
WORKBOOK_PARTS = 2_000
ROWS = 500_000
COLUMNS = 500
CELLS = 10_000_000
CELL_CHARACTERS = 10_000

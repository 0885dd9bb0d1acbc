"""Each exhibit, defined once for the page and the workbook."""

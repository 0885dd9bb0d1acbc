"""Why a figure is what it is: its formula, and the figures and input rows that went into it."""

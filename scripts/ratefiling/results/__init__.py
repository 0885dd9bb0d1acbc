"""Reading a run's results, and handing them over."""

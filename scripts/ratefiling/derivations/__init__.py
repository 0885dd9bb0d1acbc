"""How each figure follows from others, as its declaration says."""

"""One-sided comparisons of doses with a control, all of which end in the same result."""

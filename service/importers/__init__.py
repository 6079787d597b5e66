"""From the files that laboratories hold to the body of a study. `pipeline` is the way in."""

"""Tables of tanks and pens: the replicates of aquatic and avian studies."""

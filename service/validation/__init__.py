"""Published examples as data, and the code that compares our answers with them."""

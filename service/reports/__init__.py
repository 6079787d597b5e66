"""HTML reports and CSV tables. They show the results of the JSON and compute none of their own."""

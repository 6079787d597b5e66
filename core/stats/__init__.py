"""Statistical methods that any kind of study may use."""

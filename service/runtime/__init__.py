"""What surrounds every request: keys, admission, worker processes, logs and metrics."""

"""The contract: request models with their checks, and response envelopes."""

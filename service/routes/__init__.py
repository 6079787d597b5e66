"""The analyses on offer. Each module declares its routes with `service.operations.operation`."""

"""The report and the flat table of a chronic aquatic test."""

from service.reports.aquatic.document import report
from service.reports.aquatic.rows import table

__all__ = ["report", "table"]

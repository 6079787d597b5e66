"""The report and the flat table of an avian reproduction study."""

from service.reports.avian.document import report
from service.reports.avian.rows import table

__all__ = ["report", "table"]

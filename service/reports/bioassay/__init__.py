"""The report and the flat table of a potency assay."""

from service.reports.bioassay.document import report
from service.reports.bioassay.rows import table

__all__ = ["report", "table"]

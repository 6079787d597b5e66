"""The report and the flat table of a carcinogenicity study."""

from service.reports.carcinogenicity.document import report
from service.reports.carcinogenicity.rows import table

__all__ = ["report", "table"]

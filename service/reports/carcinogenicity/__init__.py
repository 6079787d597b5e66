"""The report and the flat table of a carcinogenicity study."""

"""The one table reader: from uploaded bytes to tables, whatever the kind of study."""

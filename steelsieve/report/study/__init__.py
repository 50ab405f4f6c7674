"""The report and summary of a study."""

"""Looking after memories and projects: backing up, restoring, verifying and rebuilding."""

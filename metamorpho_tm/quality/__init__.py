"""Quality checks: what a reviewer would otherwise look for segment by segment."""

"""Projects: the documents of one job with their translations, and the memory that they feed."""

"""The word count by match band."""

"""Parts of a segment that stored units have translated."""

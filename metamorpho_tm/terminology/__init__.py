"""Terms and general dictionaries."""

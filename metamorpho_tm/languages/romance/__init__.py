"""What Spanish and French have in common: two genders, two numbers, and phrases whose head comes first."""

"""Transfer rules: values such as dates and numbers go from the segment into a stored translation."""

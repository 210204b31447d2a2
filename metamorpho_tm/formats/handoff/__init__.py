"""Files that the product makes itself, to hand any document's segments to someone else."""

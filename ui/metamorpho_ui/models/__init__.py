"""What the views show, without any widget."""

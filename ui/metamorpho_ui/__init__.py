"""The Qt workbench."""

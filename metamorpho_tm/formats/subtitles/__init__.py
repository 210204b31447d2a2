"""SubRip and WebVTT. A cue is one segment, and its line breaks are text that the translator may move."""

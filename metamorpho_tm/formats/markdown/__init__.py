"""Markdown: CommonMark with tables, footnotes, front matter and embedded HTML."""

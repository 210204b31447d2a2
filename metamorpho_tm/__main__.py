"""`python -m metamorpho_tm` is the command line."""

from metamorpho_tm.cli import main

main(prog_name="metamorpho-tm")

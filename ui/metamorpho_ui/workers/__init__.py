"""Work on the memory, done in other processes.

A thread would share the interpreter lock with the window, and loading a model or building an index holds that lock
for longer than a keystroke may take.
"""

# The engine is held against Vim alone here, and may not differ from it.
version: 1

"""The parts of `reproduce`: programs, their findings, the drivers that run them, and what watches the runs."""

"""Benchmarks: whole processes, stdin to stdout, beside their peers in one run."""

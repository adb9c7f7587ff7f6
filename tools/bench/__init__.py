"""Benchmarks that time morphcfg beside its peers, which are other programs for the same job."""

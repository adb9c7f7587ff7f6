"""Runs the command as `python -m morphcfg`."""

from morphcfg.cli import main

if __name__ == "__main__":
    main(prog_name="morphcfg")

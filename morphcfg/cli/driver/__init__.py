"""What all commands share: reading input, running workers, and writing warnings and output.

A command opens an `Input`, and passes a function that answers one line to `answer_lines`, or one
that answers some cells to `add_columns`. The driver does the rest.
"""

from morphcfg.cli.driver.inputs import (
    ColumnChoice,
    Input,
    InputOptions,
    is_table_name,
    report_columns_read,
    write_text,
)
from morphcfg.cli.driver.lines import answer_lines, lines_with_warn
from morphcfg.cli.driver.streams import begin_output, say, show, write, write_each, write_lines
from morphcfg.cli.driver.tables import add_columns, write_table
from morphcfg.cli.driver.workers import map_in_order

__all__ = [
    "ColumnChoice",
    "Input",
    "InputOptions",
    "add_columns",
    "answer_lines",
    "begin_output",
    "is_table_name",
    "lines_with_warn",
    "map_in_order",
    "report_columns_read",
    "say",
    "show",
    "write",
    "write_each",
    "write_lines",
    "write_table",
    "write_text",
]

"""One property's section of a report: its summary, charts, tables and data listing."""

"""One module a command. At the top of each, import nothing heavier than Typer."""

"""One module a command, with what it prints. At the top of each, import nothing heavier than Typer."""

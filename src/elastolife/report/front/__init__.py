"""Page 1: what a contract officer reads. The PDF, the terminal and the web page show the same parts."""

from elastolife.report.front.page import Front, front

__all__ = ["Front", "front"]

"""The pieces from which a notebook's view of a result is made. All text is escaped here."""

from collections.abc import Sequence

MOST_ROWS = 50


def _escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def paragraph(text: str) -> str:
    return f"<p>{_escaped(text)}</p>"


def listing(heading: str, rows: Sequence[str]) -> str:
    """The first rows under a heading, or nothing if there is no row."""
    if not rows:
        return ""
    shown = list(rows[:MOST_ROWS])
    if len(rows) > MOST_ROWS:
        shown.append(f"and {len(rows) - MOST_ROWS} more")
    cells = "".join(f'<tr><td style="text-align:left">{_escaped(row)}</td></tr>' for row in shown)
    return f'<table><tr><th style="text-align:left">{_escaped(heading)} ({len(rows)})</th></tr>{cells}</table>'

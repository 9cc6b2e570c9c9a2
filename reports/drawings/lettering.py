"""Plain text in a drawing. It is escaped, as it may be the user's own."""

from html import escape


def text(x: float, y: float, content: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.2f}" y="{y:.2f}" text-anchor="{anchor}">{escape(content)}</text>'

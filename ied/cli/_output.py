import sys


def show(report: str) -> None:
    """Names come from users' files, and may have characters that the terminal's encoding lacks."""
    print(report.encode(sys.stdout.encoding, "replace").decode(sys.stdout.encoding))

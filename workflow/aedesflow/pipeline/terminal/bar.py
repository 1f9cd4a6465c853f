"""One progress bar, or a few plain lines where the output is no terminal."""

import os
from contextlib import suppress
from typing import TYPE_CHECKING, Self, TextIO

from aedesflow.pipeline.terminal.user import one_line

if TYPE_CHECKING:
    from rich.progress import Progress

_PLAIN_LINES = 8


class Bar:
    def __init__(self, stream: TextIO, step: str) -> None:
        self._stream, self._first_step = stream, step
        is_terminal = stream.isatty() and os.environ.get("TERM") not in ("dumb", "unknown")
        self._drawn = _progress(stream) if is_terminal else None
        self._part_told = -1

    def __enter__(self) -> Self:
        if self._drawn is None:
            self._print(self._first_step)
        else:
            self._task = self._drawn.add_task(self._first_step, total=None, count="")
            self._drawn.start()
            # A killed run could not bring a hidden cursor back.
            self._drawn.console.show_cursor()
        return self

    def __exit__(self, *_: object) -> None:
        if self._drawn is not None:
            with suppress(OSError):
                self._drawn.stop()

    def show(self, step: str, done: int, total: int) -> None:
        step, count = one_line(step), f"{done}/{total}"
        if self._drawn is not None:
            self._drawn.update(
                self._task, description=step, completed=done, total=total, count=count
            )
        elif (part := _PLAIN_LINES * done // max(total, 1)) > self._part_told:
            self._part_told = part
            self._print(f"[{count}] {step}")

    def _print(self, line: str) -> None:
        # A reader that has gone, such as `head`, is no reason to stop the jobs.
        with suppress(OSError):
            print(line, file=self._stream, flush=True)


def _progress(stream: TextIO) -> "Progress":
    # Imported here so that a run with no terminal does not wait for it.
    from rich import progress
    from rich.console import Console
    from rich.table import Column

    # Asked of the stream, since rich asks stdout, which may be the log by now.
    width = os.get_terminal_size(stream.fileno()).columns or None
    return progress.Progress(
        progress.BarColumn(bar_width=16),
        progress.TextColumn("{task.fields[count]}"),
        progress.TimeElapsedColumn(),
        progress.TextColumn(
            "{task.description}",
            markup=False,
            table_column=Column(no_wrap=True, overflow="ellipsis", ratio=1),
        ),
        console=Console(file=stream, width=width),
        expand=True,
        transient=True,
        refresh_per_second=2,
        redirect_stdout=False,
        redirect_stderr=False,
    )

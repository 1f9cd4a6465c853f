"""Keep Python's state in nutpie's threads while their chains run, and give it back afterwards.

Those threads are not Python's, so Python makes and frees a state for them at every call, which
slows a fit by a quarter. One more `PyGILState_Ensure` keeps the state. Only the same thread can
release it, so every way in which a chain ends must pass through here.
"""

import ctypes
import threading
from collections.abc import Callable
from typing import Any

from aedesflow.core.arrays import Floats

# A chain lets go after the draw that it is making. This only bounds the wait for a stuck one.
_PATIENCE_SECONDS = 30


class ThreadStates:
    """For chains of `draws` draws, warm-up included. `close` it before they are cancelled."""

    def __init__(self, draws: int) -> None:
        self._draws, self._is_closed = draws, False
        self._kept: dict[int, int] = {}
        self._changed = threading.Condition()

    def recorder(self) -> Callable[[Floats], dict[str, Floats]]:
        """What nutpie calls after each draw of one chain. One that fails to start keeps nothing."""
        made = 0

        def record(white: Floats) -> dict[str, Floats]:
            nonlocal made
            made += 1
            if made == self._draws or self._is_closed:
                self._release()
            elif made == 1:
                with self._changed:
                    if not self._is_closed:
                        self._kept[threading.get_ident()] = ctypes.pythonapi.PyGILState_Ensure()
            return {"white": white}

        return record

    def guard(self, density: Callable[[Floats], Any]) -> Callable[[Floats], Any]:
        """After an error nutpie may never call a chain again, so all let go before it hears."""

        def evaluate(white: Floats) -> Any:
            try:
                return density(white)
            except BaseException:
                self.close()
                raise

        return evaluate

    def close(self) -> None:
        """Have every thread release its state, and wait until they have."""
        self._is_closed = True
        self._release()
        with self._changed:
            self._changed.wait_for(lambda: not self._kept, _PATIENCE_SECONDS)

    def _release(self) -> None:
        with self._changed:
            if (state := self._kept.pop(threading.get_ident(), None)) is not None:
                ctypes.pythonapi.PyGILState_Release(state)
                self._changed.notify_all()

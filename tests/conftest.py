import os

from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=30, database=None)
settings.load_profile("seeded")
# `init` and the help follow the locale.
os.environ["LANGUAGE"] = "en"
# Test processes already fill the cores.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

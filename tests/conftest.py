import os

from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=30, database=None)
settings.load_profile("seeded")
# `init` and the help follow the locale.
os.environ["LANGUAGE"] = "en"
# Test processes already fill the cores.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

# A file runs in one process, so a long one that started last would leave the other cores idle.
LONGEST_FILES = ("test_studies.py", "test_whole_runs.py", "test_released_study.py")


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: item.path.name not in LONGEST_FILES)

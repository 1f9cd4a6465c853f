"""Run a jupytext notebook on a study's results, into one HTML file that opens offline."""

import logging
import tempfile
from pathlib import Path

import jupytext
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager
from nbclient import NotebookClient
from nbconvert import HTMLExporter

from aedesflow.core.fingerprint import watched
from aedesflow.core.messages import SIMULATED
from aedesflow.paths import PACKAGE
from aedesflow.settings.study import Settings

# The notebooks call it, so an edit to it runs them again.
watched(PACKAGE / "api/*.py")


def run_notebook(source: str, parameters: Settings, simulated: bool) -> str:
    """`parameters` replace the cell that is tagged so. The first cell must be Markdown."""
    notebook = jupytext.read(source)
    for cell in notebook.cells:
        if "parameters" in cell.metadata.get("tags", []):
            cell.source = "\n".join(f"{name} = {value!r}" for name, value in parameters.items())
    if simulated:
        notebook.cells[0].source += f"\n\n**{SIMULATED}.** Nothing below describes a real city."
    with tempfile.TemporaryDirectory() as folder:
        # This Python, whatever kernels the user has installed, and no open port.
        kernel = KernelManager(
            kernel_name="python3",
            kernel_spec_manager=KernelSpecManager(kernel_dirs=[]),
            client_class="jupyter_client.asynchronous.AsyncKernelClient",
            transport="ipc",
            ip=str(Path(folder) / "kernel"),
        )
        client = NotebookClient(notebook, km=kernel, record_timing=False, startup_timeout=600)
        client.execute(cleanup_kc=True)
    exporter = HTMLExporter(require_js_url="", mathjax_url="")  # type: ignore[no-untyped-call]
    exporter.log.setLevel(logging.ERROR)
    page, _ = exporter.from_notebook_node(notebook, {"metadata": {"name": Path(source).stem}})
    return str(page)

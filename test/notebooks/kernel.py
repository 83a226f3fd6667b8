"""Reads a notebook and steps as JSON, takes the steps in one Jupyter kernel, and prints the notebook as Jupyter saves it."""
import json
import sys

import nbformat
from nbclient import NotebookClient

job = json.load(sys.stdin)
notebook = nbformat.reads(json.dumps(job["notebook"]), as_version=4)
nbformat.validate(notebook)
client = NotebookClient(notebook, timeout=150, allow_errors=True, record_timing=False, extra_arguments=["--HistoryManager.enabled=False"])
client.reset_execution_trackers()
with client.setup_kernel():
    for step in job["steps"]:
        cell = notebook.cells[step["cell"]]
        cell.source = step.get("source", cell.source)
        client.execute_cell(cell, step["cell"])
nbformat.validate(notebook)
print(nbformat.writes(notebook))

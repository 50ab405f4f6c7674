"""Everything that a calculation sheet or a report is drawn from."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from steelsieve.checks.job import Outcome


@dataclass
class Findings:
    command: str  # "size", "check" or "screen": what the user ran, or for `explain` how the section was found
    # One row a member, in the order of the job's members. `facts["row"]` is the section to show.
    # For `screen`, it is the outcome of sizing each member alone: its lightest pass.
    outcome: Outcome
    # VERDICT records of every candidate, by member and then by mass. Member i has those from
    # `candidate_starts[i]` up to `candidate_starts[i + 1]`.
    candidates: np.ndarray
    candidate_starts: np.ndarray
    # What would help. Columns: index (the member's), text (a whole sentence), section, saving_kg.
    advice: pl.DataFrame
    record: dict[str, str]  # version, standards, options, inputs and their hash
    explain_command: str  # the `steelsieve explain` command line for these inputs, up to --member

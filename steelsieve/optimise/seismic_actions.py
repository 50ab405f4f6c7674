"""The step between reading a load set and checking it. A run that does not need it imports none of it."""

from steelsieve.checks.job import Job


def with_seismic_actions(job: Job, *, pinned: bool = False) -> Job:
    """The job with any combinations that Cs and capacity design add. See `capacity_design.design`."""
    seismic = job.load_set.provisions.get("seismic")
    if seismic is None or not seismic.raises_actions:
        return job
    from steelsieve.optimise.capacity_design import design

    return design(job, given_sections=job.load_set.given_sections, pinned=pinned)

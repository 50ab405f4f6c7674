"""What users' scripts rely on, as docs/python.md promises it."""

RULE = (
    "Additions are allowed, and belong in this test too. Removals, renamings and changes of type or default "
    "are not, as users' scripts rely on them."
)


def assert_kept(promised, offered, what):
    """Each is a mapping from names to whatever is promised of them."""
    broken = {
        name: offered.get(name, "removed")
        for name, value in promised.items()
        if name not in offered or offered[name] != value
    }
    assert not broken, f"{what}: {broken}. {RULE}"

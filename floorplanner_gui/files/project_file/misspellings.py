"""An unknown key is kept and ignored, which would hide a slip such as "Count" or "min_dor"."""

import json
from collections.abc import Iterator
from difflib import get_close_matches
from functools import lru_cache

from ...model import Project
from . import schema
from .versions import SET_ASIDE

_LIKENESS = 0.8


def misspelt_keys(project: Project) -> list[str]:
    """A sentence for each unknown key that is nearly a known one."""
    return list(
        dict.fromkeys(
            f"The key “{known}” in {where} is ignored, since the file was of format version 1."
            if key.startswith(SET_ASIDE)
            else f"The key “{key}” in {where} is unknown, and is ignored. Did you mean “{known}”?"
            for where, extra, keys in _parts(project)
            if extra
            for key in json.loads(extra)
            if (known := _meant(key, keys))
        )
    )


def _parts(project: Project) -> Iterator[tuple[str, str, type[schema.Keys]]]:
    yield "the project", project.extra, schema.ProjectKeys
    yield "the rules", project.rules.extra, schema.RuleKeys
    for plan in project.plans:
        yield f"plan “{plan.name}”", plan.extra, schema.PlanKeys
    for group in project.groups:
        yield f"group “{group.name}”", group.extra, schema.GroupKeys
        for line in group.lines:
            yield f"a room of “{group.name}”", line.extra, schema.RoomKeys


@lru_cache(maxsize=1024)
def _meant(key: str, keys: type[schema.Keys]) -> str | None:
    if key.startswith(SET_ASIDE):
        return key.removeprefix(SET_ASIDE)
    if key in keys.model_fields:  # It holds the unknown keys of an inner object.
        return None
    return next(iter(get_close_matches(key.lower().strip(), keys.model_fields, 1, _LIKENESS)), None)

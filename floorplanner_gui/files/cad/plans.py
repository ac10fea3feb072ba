"""Settles a drawing's unit, traces the plan, and checks the result."""

from functools import partial
from pathlib import Path

import numpy as np
import shapely

from ...geometry.polygons import areas_of
from ...model import InputError, Plan, Project, Units
from ..limits import MAX_PLAN_EXTENT, check_limits
from .assembling import JOG_MM
from .drawing import Drawing
from .layers import Layers
from .loading import load_drawing
from .plausibility import doubts, faults_to_mend
from .strays import without_strays
from .traced import TracedPlan, sentence
from .tracing import Tracer
from .units import DRAWING_UNITS, UNIT_NAMES, assumed_unit_note, likely_units, size_warning


def read_plan(
    path: Path,
    layers: Layers,
    unit: str | None = None,
    units: Units = Units.METRIC,
    jog: float = JOG_MM,
) -> TracedPlan:
    """`unit` is a key of DRAWING_UNITS; None takes the file's own."""
    return trace_plan(load_drawing(path), layers, unit, units, jog=jog).checked(path)


def trace_plan(
    drawing: Drawing,
    layers: Layers,
    unit: str | None = None,
    units: Units = Units.METRIC,
    inside: tuple[float, float] | None = None,
    jog: float = JOG_MM,
) -> TracedPlan:
    """Never raises: what went wrong is in the result, with marks to show it.

    Of several outlines, the one around the drawing's point `inside` is taken. Door alcoves
    up to twice `jog` deep, in millimetres, are taken out of the corridor.
    """
    try:
        length = _length(drawing, layers)
    except InputError as error:
        return TracedPlan(Plan(""), unit or drawing.unit or "m", drawing.warnings, f"{error}.")
    known = unit or drawing.unit
    trace = partial(_traced, drawing, layers, length, units, inside, jog)
    traced = trace(known or likely_units(length)[0])
    corridor = _corridor_width(traced)
    if not known and (better := likely_units(length, corridor)[0]) != traced.unit:
        traced = trace(better)
    if traced.plan.outline:
        length = float(np.ptp(traced.plan.outline, axis=0).max()) / DRAWING_UNITS[traced.unit]
    notes = [size_warning(traced.unit, length, corridor, units)]
    if not known:
        notes.append(assumed_unit_note(traced.unit, length, units))
    if traced.plan.outline:
        notes += doubts(traced.plan, units)
    traced.warnings = (*filter(None, notes), *drawing.warnings, *traced.warnings)
    return traced


def _length(drawing: Drawing, layers: Layers) -> float:
    """Of the outline, in the drawing's unit."""
    for name in (name for names in layers for name in names):
        drawing.layer_index(name)
    if not layers.outline:
        raise InputError("Choose the layer that holds the building's outline")
    lines = drawing.lines_on(layers.outline)
    if not len(lines):
        others = ", ".join(list(drawing.layers)[:40])
        raise InputError(f"Nothing is drawn on “{layers.outline[0]}”. These have lines: {others}")
    return float(np.ptp(without_strays(lines["ends"]).reshape(-1, 2), axis=0).max())


def _traced(
    drawing: Drawing,
    layers: Layers,
    length: float,
    units: Units,
    inside: tuple[float, float] | None,
    jog: float,
    unit: str,
) -> TracedPlan:
    tracer, plan, problem, faults = None, Plan(""), "", []
    try:
        if not 20 < length * DRAWING_UNITS[unit] < 100 * 1000 * MAX_PLAN_EXTENT:
            raise InputError(f"No building has the size of this outline in {UNIT_NAMES[unit]}")
        tracer = Tracer(drawing, layers, unit, units)
        found = tracer.trace(inside, jog)
        check_limits(Project(plans=(found,)))
        plan = found
        faults = faults_to_mend(plan)
    except InputError as error:
        problem = sentence(error)
    except shapely.errors.GEOSException:
        problem = "The lines on these layers are too tangled to be read as a plan."
    if tracer is None:
        return TracedPlan(plan, unit, (), problem)
    warnings = (*tracer.warnings, *faults)
    return TracedPlan(plan, unit, warnings, problem, tracer.faults, tracer.changes)


def _corridor_width(traced: TracedPlan) -> float | None:
    """On average, in the drawing's unit."""
    if not traced.plan.corridors:
        return None
    corridor = areas_of(traced.plan).drawn_corridor
    if not corridor.area:
        return None
    return 2 * corridor.area / corridor.length / DRAWING_UNITS[traced.unit]

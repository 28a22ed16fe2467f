"""Reads a `frame` into a layout."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.analysis.frames.model import Vector, vector
from calcdoc.errors import InputError, Location, Problems
from calcdoc.inputs.data import Data, Entries, Keys, Scalar, with_keys
from calcdoc.inputs.model import Model, Reading, spelled_for
from calcdoc.limits import FRAME_MEMBERS
from calcdoc.structures.model import generators
from calcdoc.structures.model.actions.cases import with_actions
from calcdoc.structures.model.composites import Checks
from calcdoc.structures.model.frame_loads import with_loads
from calcdoc.structures.model.generators import Generated
from calcdoc.structures.model.inputs import Frame, Placement
from calcdoc.structures.model.layout import Layout, known, refuse_bad_geometry
from calcdoc.structures.model.load_inputs import FrameLoad
from calcdoc.structures.model.members import (
    METRE,
    MemberSpec,
    Space,
    computed,
    limit_keys,
    read_member,
)
from calcdoc.structures.model.patterns import frame_patterns
from calcdoc.structures.model.supports import OUT_OF_PLANE, SupportKeys, SupportWord


def frame_layout(
    frame: Frame, model: type[Model], checks: Checks, reading: Reading, where: Location
) -> Layout:
    """Lays out a frame. `model` holds the inputs of the code's `member` check."""
    if frame.gable and frame.truss:
        raise InputError("a frame takes one generator", "", frame.where("truss"))
    made = generators.gable(frame.gable) if frame.gable else Generated()
    made = generators.truss(frame.truss) if frame.truss else made
    for name in frame.nodes:
        if name in made.nodes:
            raise InputError(f"the generator already has a node '{name}'", "", name.where)
    nodes, is_spatial = _nodes(frame, made)
    space = Space(checks, nodes, is_spatial)
    members = _members(frame, made, model, space, reading, where)
    supports = dict[str, SupportWord | SupportKeys](frame.supports.items())
    layout = Layout(nodes, supports or made.supports, members, where, is_spatial=is_spatial)
    if not is_spatial:
        _refuse_keys_of_space(frame, layout)
    else:
        frame.refuse(("braced_nodes",), "is for a plane frame: in space, the model says it")
    if frame.braced_nodes is not None:
        braced = tuple(known(node, nodes, "node") for node in frame.braced_nodes)
        layout = replace(layout, braced=braced)
    layout = replace(layout, joints=dict(frame.joints.items()), roofed=made.roofed)
    refuse_bad_geometry(layout)
    layout = replace(layout, self_weight=frame.self_weight, order=int(frame.order))
    layout = replace(layout, fly_braces=frame.fly_braces)
    _refuse_stray_fly_braces(layout)
    if layout.purlins:
        _refuse_loads_on_purlins(frame, layout)
        bearing = {name: one for name, one in members.items() if name not in layout.purlins}
        rails = (members[name] for name in layout.purlins)
        seats = frozenset(node for rail in rails for node in (rail.start, rail.end))
        loaded = _loaded(replace(layout, members=bearing, seats=seats), frame)
        return replace(loaded, members=members)
    return _loaded(layout, frame)


def _refuse_stray_fly_braces(layout: Layout) -> None:
    nodes = [node for each in layout.fly_braces for node in each.nodes]
    for node in nodes:
        known(node, layout.nodes, "node")
    for number, node in enumerate(nodes):
        if node in nodes[:number]:
            raise InputError(f"node '{node}' has its fly braces twice", "", node.where)
        if node not in layout.lines.flies:
            hint = "a fly brace starts from a bar with 'beam'; a truss's bottom chord needs runners"
            raise InputError(f"no purlin or girt crosses a member at '{node}'", hint, node.where)


def _refuse_loads_on_purlins(frame: Frame, layout: Layout) -> None:
    if len(layout.purlins) == len(layout.members):
        raise InputError("the frame has nothing but purlins", "", layout.where)
    for load in (load for loads in frame.loads.values() for load in loads):
        for name in (*load.member, *getattr(load, "weights", ())):
            if name not in layout.nodes and not layout.purlins.isdisjoint(layout.named([name])):
                hint = "load the rafters and the columns; its bending is that of its 'beam'"
                cause = f"'{name}' is a purlin or a girt, which bears no load in the frame"
                raise InputError(cause, hint, name.where)


def _loaded(layout: Layout, frame: Frame) -> Layout:
    layout = with_actions(with_loads(layout, frame), frame)
    if frame.alternate:
        cases = [c for c in layout.cases(frame.cases, need_kinds=False) if layout.relieved(c) < 1]
        live = [load for case in cases for load in layout.loads.get(case.name, ())]
        layout = replace(layout, patterns=frame_patterns(layout.shape(), live) if live else ())
    return layout


def _nodes(frame: Frame, made: Generated) -> tuple[dict[str, Vector], bool]:
    """Gives every node's three coordinates, and whether the project wrote three."""
    is_spatial = any(len(point) == 3 for point in frame.nodes.values())
    for name, point in frame.nodes.items():
        if is_spatial and len(point) == 2:
            hint = "give every node three, with a space after each comma between them"
            raise InputError(
                f"node '{name}' has two coordinates, and others have three", hint, name.where
            )
    points: dict[str, Sequence[float]] = dict(made.nodes)
    points |= {name: [each.value for each in point] for name, point in frame.nodes.items()}
    return {name: vector((*point, 0)[:3]) for name, point in points.items()}, is_spatial


def _refuse_keys_of_space(frame: Frame, layout: Layout) -> None:
    cause = "is for a frame in space, whose nodes have three coordinates"
    frame.refuse(("fly_braces",), cause)
    for member in layout.members.values():
        member.placement.refuse(("roll", "releases", "beam"), cause)
    for load in (load for loads in frame.loads.values() for load in loads):
        load.refuse(("surface",), cause)
        if isinstance(load, FrameLoad):
            load.refuse(("F_z", "M_x", "M_y", "q_z", *OUT_OF_PLANE), cause)
    for support in layout.described.values():
        support.refuse_keys_of_space(cause)


def _members(
    frame: Frame,
    made: Generated,
    model: type[Model],
    space: Space,
    reading: Reading,
    where: Location,
) -> dict[str, MemberSpec]:
    at = frame.where("gable" if frame.gable else "truss") or where
    written = {
        name: Keys(((key, Scalar(text, at)) for key, text in keys.items()), at)
        for name, keys in made.members.items()
    }
    for name, keys in frame.members.items():
        own = spelled_for(keys, Placement, model)
        written[name] = Keys({**written.get(name, {}), **own}.items(), keys.where)
    if not written:
        raise InputError("the frame has no members", "give 'members', 'gable' or 'truss'", where)
    if len(written) > FRAME_MEMBERS:
        hint = "analyse it in another program, and read its forces with 'force_table'"
        raise InputError(f"the frame has more than {FRAME_MEMBERS} members", hint, where)
    members, problems = {}, Problems()
    for member_name, keys in written.items():
        with problems.collecting():
            if member_name in made.members:
                keys = _spanning(keys, frame, made)
            members[str(member_name)] = read_member(
                member_name, keys, frame.groups, model, reading, space
            )
    problems.raise_any()
    used = {member.placement.group for member in members.values()}
    for group in frame.groups:
        if group not in used:
            raise InputError(f"no member is in the group '{group}'", "", group.where)
    return members


def _spanning(keys: Keys, frame: Frame, made: Generated) -> Keys:
    """A generated roof deflects as a whole, and nothing is assumed to hold a bottom chord."""
    group = keys["group"]
    shared: dict[str, Data] = frame.groups.get(group, {}) if isinstance(group, Scalar) else {}
    merged = Keys({**shared, **keys}.items(), keys.where)
    if group in made.spanning and "deflection" in merged:
        ends = Entries((Scalar(node, keys.where) for node in made.ends), keys.where)
        limits = limit_keys(merged["deflection"])
        keys = with_keys(keys, deflection=with_keys(limits, **{"between": ends, **limits}))
    is_checked = merged.get("check") != "none"
    if frame.truss and group == "bottom_chord" and "L_y" not in merged and is_checked:
        keys = with_keys(keys, L_y=computed(frame.truss.span.value, METRE))
    return keys

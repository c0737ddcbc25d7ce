"""A graph that is typed again keeps what text cannot hold: its positions, source, title and captions."""

from collections import defaultdict, deque
from dataclasses import replace

from visualizer.core.document import Caption, Document

# What two lines must share to be one arc, the surest first. 0 is the arc's source, 1 its target and 2 its weight.
LIKENESSES = ((0, 1, 2), (0, 1), (0, 2), (1, 2))


def retyped(old: Document, new: Document) -> Document | None:
    """None if `new` is another graph altogether."""
    arcs = _same_arcs(old, new)
    if 2 * len(arcs) < max(len(old.arcs), len(new.arcs)) - 2:
        return None
    names = _new_names(old, new, arcs)
    places = {names[name]: at for name, at in zip(old.vertices, old.positions, strict=False) if name in names}
    places |= {name: at for name, at in zip(old.vertices, old.positions, strict=False) if names.get(name) == name}
    source = names.get(old.vertices[old.source or 0]) if old.vertices else None
    return replace(
        new,
        positions=tuple(map(places.get, new.vertices)),
        source=new.source if source is None else new.vertices.index(source),
        title=old.title,
        captions=tuple(_relit(caption, arcs, names) for caption in old.captions),
    )


def _same_arcs(old: Document, new: Document) -> dict[int, int]:
    """The new id of each arc that is still there, though its line was moved or changed."""
    before, after = ([(one.vertices[u], one.vertices[v], w) for u, v, w in one.arcs] for one in (old, new))
    found: dict[int, int] = {}
    for likeness in LIKENESSES:
        taken = set(found.values())
        free: defaultdict[tuple[object, ...], deque[int]] = defaultdict(deque)
        for arc, line in enumerate(after):
            if arc not in taken:
                free[tuple(line[part] for part in likeness)].append(arc)
        for arc, line in enumerate(before):
            if arc not in found and (alike := free[tuple(line[part] for part in likeness)]):
                found[arc] = alike.popleft()
    return found


def _new_names(old: Document, new: Document, arcs: dict[int, int]) -> dict[str, str]:
    """A vertex whose name is gone lives on in the one that has taken its place on an arc."""
    names = {name: name for name in set(old.vertices) & set(new.vertices)}
    for before, after in arcs.items():
        for u, v in zip(old.arcs[before][:2], new.arcs[after][:2], strict=True):
            names.setdefault(old.vertices[u], new.vertices[v])
    return names


def _relit(caption: Caption, arcs: dict[int, int], names: dict[str, str]) -> Caption:
    if not (scene := caption.scene):
        return caption
    lit_arcs = tuple(arcs[arc] for arc in scene.lit_arcs if arc in arcs)
    lit_vertices = tuple(dict.fromkeys(names[name] for name in scene.lit_vertices if name in names))
    return replace(caption, scene=replace(scene, lit_arcs=lit_arcs, lit_vertices=lit_vertices))

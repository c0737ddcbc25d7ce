"""Which colour each snake has: a number into a palette of six hues, each pure, lighter and darker."""

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence

from solver import Step
from solver.analysis import MOVING, Lifeline
from visualizer.story.playback.touching import Group, touching

# As in the player's palette.js, to which a test holds them.
OKABE_ITO = ("009e73", "e69f00", "56b4e9", "cc79a7", "0072b2", "f0e442")
LIGHTER = (0, 0.55, -0.3)
HUES = len(OKABE_ITO)
COLOURS = range(HUES * len(LIGHTER))

# Each living snake adds 1 to the load of its colour, and a new snake gets the colour with the least. These add to it.
SHADE_LOAD = 0.4  # for a lighter or darker colour, so that the pure hues go first
NEAR_HUE_LOAD = 0.5  # for the hue of a snake that it touches
GONE_LOAD = 5  # for the colour of a snake that has just gone
RECENT_STEPS = 2  # a snake has just gone in the Expand or Connect that ends it, and in the next


def rgb(colour: int) -> str:
    lighter = LIGHTER[colour // HUES]
    pure = bytes.fromhex(OKABE_ITO[colour % HUES])
    return "#" + bytes(int(x + lighter * (255 - x if lighter > 0 else x) + 0.5) for x in pure).hex()


class Colours(dict[str, int]):
    """By name. A snake has one colour for all its life.

    A first child keeps its parent's colour. Any other snake gets a colour that is rare on screen, and that no snake
    which has just gone had. Among very many snakes, two of one colour may come to touch. The younger then gets another
    colour, for its past steps too, because a snake that changed colour as it moved would look like a new one.
    """

    def __init__(self) -> None:
        super().__init__()
        self._load = [SHADE_LOAD * (colour >= HUES) for colour in COLOURS]  # how much each colour is in use
        self._gone: deque[set[int]] = deque(maxlen=RECENT_STEPS)  # the colours that each recent step took away
        self._born: dict[str, int] = {}  # the living snakes, each with its place in the order of birth
        self._groups: defaultdict[str, list[Group]] = defaultdict(list)  # those that a living snake has been in

    def follow(self, step: Step, changed: Sequence[Lifeline]) -> list[str]:
        """Take in the next step, and the lifelines that begin or end in it. Gives the snakes that change colour."""
        if step.phase != "start" and step.phase not in MOVING:
            return []
        born = [life for life in changed if life.name not in self]
        ended = [life.name for life in changed if life.name in self]
        groups = touching(step, len(COLOURS))
        self._remember(groups)
        self._gone.append({self[name] for name in ended})
        self._colour_the_newborn(born)
        recoloured = [name for group in groups for name in self._tell_apart(group)]
        for name in ended:
            self._load[self[name]] -= 1
            del self._born[name]
            self._groups.pop(name, None)
        return recoloured

    def _remember(self, groups: list[Group]) -> None:
        for group in groups:
            for name in group:
                has_ended = name in self and name not in self._born
                if not has_ended:
                    self._groups[name].append(group)

    def _colour_the_newborn(self, born: list[Lifeline]) -> None:
        first_children = {life.parent: life.name for life in reversed(born) if life.parent}
        for parent, child in first_children.items():
            self._give(child, self[parent])
        for life in born:
            if life.name not in self:
                self._give(life.name, self._choose(life.name))

    def _give(self, name: str, colour: int) -> None:
        if name in self:
            self._load[self[name]] -= 1
        self._born.setdefault(name, len(self))
        self[name] = colour
        self._load[colour] += 1

    def _choose(self, name: str) -> int:
        """The best colour for a snake. It is one that a snake it touches has only if they have all of them."""
        taken = {self[other] for group in self._groups[name] for other in group if other != name and other in self}
        taken_hues = {colour % HUES for colour in taken}
        gone = set().union(*self._gone)

        def cost(colour: int) -> float:
            return self._load[colour] + GONE_LOAD * (colour in gone) + NEAR_HUE_LOAD * (colour % HUES in taken_hues)

        return min([colour for colour in COLOURS if colour not in taken] or COLOURS, key=cost)

    def _tell_apart(self, group: Group) -> Iterator[str]:
        """Gives another colour to each snake of a group that shares its colour with an older one."""
        if len(set(map(self.get, group))) == len(group):
            return
        seen = set()
        for name in sorted(group, key=lambda name: self._born.get(name, -1)):
            if self[name] in seen and name in self._born:
                self._give(name, self._choose(name))
                yield name
            seen.add(self[name])

"""Every shape that Python sends to the player. `make contract` writes the same types for JavaScript.

A run's numbers travel as text, so that they stay exact. A vertex is its index in the graph's list, and so is an arc.
"""

from typing import Literal, NotRequired, TypedDict

from solver.analysis import Outcome, Phase
from visualizer.core.document import Baseline, Numbers

Line = Literal["queue", "take", "test", "relax", "return", "back"]  # of the pseudocode
Changes = dict[int, str]  # by vertex or by arc


class Scene(TypedDict, total=False):
    """The fields of `document.Scene` that differ from the usual."""

    numbers: Numbers
    snakes: bool
    stars: bool
    tree: bool
    profile: bool
    predict: bool
    exercise: bool
    panel: str
    compare: Baseline
    round: int
    small_step: int
    practice: bool
    follow: str
    lit_arcs: list[int]
    lit_vertices: list[str]
    lit_snakes: list[str]
    last: bool


class Caption(TypedDict):
    step: int
    text: str
    variant: str
    scene: NotRequired[Scene]


class Graph(TypedDict):
    """Links and the browser's storage hold this, so its shape is a promise."""

    vertices: list[str]
    arcs: list[tuple[int, int, str]]  # from, to, weight
    positions: list[tuple[float, float]]  # Python may leave some null, or all out: the player then lays them out
    source: int | None
    title: str
    captions: list[Caption]


class Trace(TypedDict):
    """A mark on an arc where a snake is not, but was or would have been."""

    arc: int
    snake: str
    text: str
    hidesGhost: NotRequired[bool]  # it takes the place of the mark where that snake vanished


class Light(TypedDict, total=False):
    """What a sentence is about, to light up on the graph."""

    arcs: list[int]
    vertices: list[int]
    stops: list[int]  # arcs at which a debt is paid or loses
    rivals: list[int]  # arcs of another snake's route
    would: list[int]  # arcs that it would have taken, had no other snake moved
    traces: list[Trace]
    before: Changes  # these arcs' reduced weights before the step
    falls: Changes  # how far these vertices fell in it


class Phrase(TypedDict):
    text: str
    snake: NotRequired[bool]  # the text is a snake's name
    vertex: NotRequired[int]  # or this vertex's
    step: NotRequired[int]  # at which that snake is meant, if not the sentence's own


Sentence = list[Phrase]


# The reel: a whole run.


class Tree(TypedDict):
    arcs: list[int]
    roots: list[int]  # the vertices that hang from s′


class FrameSnake(TypedDict):
    name: str
    head: int
    length: int  # 1 for the head, plus the arcs of the tail; a zero cycle counts as one vertex
    forebear: int  # the head before this step that it comes from


class Move(TypedDict):
    """One account, as far as the picture needs it."""

    name: str
    head: int
    outcome: Outcome
    end: int  # the arc on which its crawl stops
    by: NotRequired[str]  # the snake that caught or overtook it
    joint: NotRequired[int]  # the vertex at which it connected


class EventChip(TypedDict):
    """One snake's event in a few words, or the count of all the snakes that share an outcome."""

    text: str  # for one snake, what follows its name
    snake: NotRequired[str]
    outcome: NotRequired[Outcome]  # of the snakes that are counted


class Frame(TypedDict):
    """One step. It holds only what changed."""

    phase: Phase | Literal["round"]
    iteration: int
    title: str  # the phase's name
    moment: str  # that, with the iteration
    text: str  # the step in full sentences
    headline: NotRequired[Sentence]  # the beginning of that text, with its names marked
    chips: NotRequired[list[EventChip]]  # on screen, these stand for the rest of the text
    example: NotRequired[int]  # the arc by which Adjust-Weights is shown
    adjusted: NotRequired[int]  # the step whose reduced weights are ℓ
    potential: NotRequired[Changes]
    d: NotRequired[Changes]
    reduced: NotRequired[Changes]
    tails: NotRequired[dict[int, int]]  # for a vertex on a tail, the arc before it; −1 at the tip
    via: NotRequired[dict[int, int]]  # for a vertex that fell, the arc that lowered it
    snakes: NotRequired[list[FrameSnake]]
    moves: NotRequired[list[Move]]
    cycle: NotRequired[list[int]]
    light: NotRequired[Light]
    wrong: NotRequired[Changes]  # the right distances, where Dijkstra's differ


class Lifeline(TypedDict):
    name: str
    born: int
    ended: int | None
    parent: str | None
    colour: int


class Names(TypedDict):
    """The pieces of a path's name: its first vertex, and then a hop for each arc."""

    vertices: list[str]
    hops: list[str]
    copies: Changes  # what tells a parallel arc from its twins


class Hindsight(TypedDict):
    """What is known only once the run is over."""

    tree: Tree | None
    route: list[int]  # for the profile
    first: dict[int, list[int]]  # the first snakes' heads, for each frame that lists snakes


class PackedReel(TypedDict):
    """A reel, or the next part of one."""

    c: int
    variant: str
    names: Names
    lives: list[Lifeline]  # those that begin, end or change colour in this part
    frames: list[Frame]
    hindsight: Hindsight | None  # with a run's last part


# Answers to the player's other questions.


class StoryEvent(TypedDict):
    step: int
    label: str  # a word or a value, for a list of events
    text: Sentence  # the lead
    details: list[Sentence]  # the working
    light: Light
    workingLight: NotRequired[Light]  # in its place while the working is shown, if that names more
    account: NotRequired[bool]  # it tells an account, which has a deciding weight and can be shrunk


class Story(TypedDict):
    title: str
    events: list[StoryEvent]
    route: list[int]  # for the profile


class EventLine(TypedDict):
    snake: str
    text: str  # what follows its name


class EventGroup(TypedDict):
    title: str
    lines: list[EventLine]


class Trial(TypedDict):
    label: str
    arc: int
    weight: str
    snake: str  # what the snake is called with that weight


class WhatIf(TypedDict):
    text: str
    working: str  # it may be empty
    trial: Trial | None


class ResultRow(TypedDict):
    vertex: int
    distance: str
    arc: int | None  # of the shortest-path tree
    arcName: str


class CycleRow(TypedDict):
    arc: int
    arcName: str
    weight: str


class Result(TypedDict):
    source: int
    text: str
    phrases: Sentence  # the text, with its names marked
    proof: list[str]
    cycle: list[CycleRow]
    rows: list[ResultRow]  # the first of the vertices reached
    reached: int


class IterationCounts(TypedDict):
    snakes: int
    lowered: int


class Counts(TypedDict):
    text: str
    iterations: list[IterationCounts]


class Verdict(TypedDict):
    id: str
    name: str
    says: str
    checked: str
    holds: bool | None
    step: int | None
    evidence: str
    light: Light
    aboutTree: bool


class Growth(TypedDict):
    n: list[int]
    ladder: list[int]
    random: list[int]
    claimed: list[float]
    bound: list[float]
    note: str


class Depths(TypedDict):
    """By iteration from 0, for as long as a first head is left."""

    found: list[int]  # arcs from s′ to the end of the least deep first head
    promised: list[int]  # by the paper's proof; it goes on until it passes n
    n: int


class WrongAnswer(TypedDict):
    potential: str  # scaled, as all are in a Practice
    mistake: str
    text: str
    arc: int | None  # at which it was made
    origin: int  # the vertex at which the mistake first shows


class Marking(TypedDict):
    vertex: int
    right: str
    hint: str
    sum: str
    wrong: list[WrongAnswer]


class Claimed(TypedDict):
    right: bool | None  # None if it is neither here nor there
    text: str


class Turn(TypedDict):
    step: int
    phase: str  # that is next if the run goes on
    vertices: list[Marking]  # each after the one that lowers it; none if the run has ended
    hint: str  # for that case
    done: Claimed
    cycle: Claimed


class Turns(TypedDict):
    turns: list[Turn]
    routes: list[list[int]]  # by vertex, for the profile
    mistakes: dict[str, str]  # their names


class Practice(TypedDict):
    weights: list[str]  # times `scale`, which makes them whole
    scale: str
    paths: list[list[int]]  # with the same two ends
    names: list[str]  # of those
    cycle: bool  # the one path is a negative cycle
    steps: Turns | None  # if the run can be done by hand


class Quiz(TypedDict):
    prompt: str
    choices: list[str]
    answer: int
    reason: str
    light: Light


class Lowering(TypedDict):
    vertex: int
    d: str


class SmallStep(TypedDict):
    line: Line
    text: str
    queue: list[str]
    more: int  # entries of the queue beyond those
    vertex: NotRequired[int]
    arc: NotRequired[int]
    lowered: NotRequired[list[Lowering]]


class SmallSteps(TypedDict):
    title: str  # the procedure's
    subgraph: list[int]
    zeroCycles: list[list[int]]
    steps: list[SmallStep]


class ScanTally(TypedDict):
    title: str
    unit: str
    scans: list[int]  # so far, by step
    total: str


class PackedComparison(TypedDict):
    left: ScanTally
    right: ScanTally
    reel: PackedReel  # the right side's


# The workbench's requests and replies.


class Bookmark(TypedDict):
    """Where a search for a subgraph goes on. The player only hands this back."""

    arcs: list[int]
    form: int
    batch: int
    at: int
    confirmed: int


class Subgraph(TypedDict):
    arcs: list[int]  # in the whole graph
    graph: Graph  # on its own
    step: int  # of the event there
    snake: str | None


class Shrinking(TypedDict):
    text: str
    done: float  # from 0 to 1
    bookmark: Bookmark
    found: Subgraph | None


class Overruling(TypedDict):
    label: str
    option: str
    value: str


class Notice(TypedDict):
    text: str
    kind: str  # see `formats.reading`
    choices: list[Overruling]


class Opened(TypedDict):
    graph: Graph
    form: str  # what was recognised
    summary: str
    notices: list[Notice]
    marked: list[list[tuple[str, str]]]  # the first arcs of a repeated shape, as pieces of the input and their roles
    retyped: bool  # it is the graph that came with the request, changed; not another altogether


class Launched(TypedDict):
    """The file on the command line."""

    opened: Opened
    name: str
    data: str  # in base64, to read it again; empty if there is no guess to overrule
    options: dict[str, str]


View = dict[str, object]  # see `formats.scenes.checked_view`


class Followed(TypedDict):
    graph: Graph
    variant: str
    step: int
    view: View


# What a page starts with.


class Sample(TypedDict):
    name: str
    lesson: int | None  # 0 is the opening picture; a teacher's own graph has none
    graph: Graph


class Limits(TypedDict):
    vertices: int
    arcs: int
    bytes: int
    pictures: int


class SavedFormat(TypedDict):
    name: str
    label: str
    short: str  # where there is little room
    ending: str


class Setup(TypedDict):
    """What the player needs, whichever page it is on."""

    baselines: list[tuple[Baseline, str]]  # each with its label


class PageData(TypedDict):
    variant: str
    hasFile: bool
    stamp: str  # tells a reload, which keeps the user's work, from a new start with another file
    samples: list[Sample]
    answers: list[dict[str, object]]  # by sample and question: what the basic variant needs until a worker is ready
    limits: Limits
    overrules: dict[str, str]  # each reading option, and its help
    readable: str  # the formats, as a phrase
    savable: list[SavedFormat]
    setup: Setup


class ServedData(TypedDict):
    page: PageData
    usualPort: int
    displaced: bool  # the usual port was taken, so the app has one that the user did not choose


class SiteData(TypedDict):
    page: PageData
    worker: str  # its script


class OfflineData(TypedDict):
    graph: Graph
    variant: str
    view: View
    answers: dict[str, object]  # by question
    setup: Setup

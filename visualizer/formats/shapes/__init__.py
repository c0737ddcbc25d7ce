"""The guesser: it finds a graph in a notation that no reader knows, by looking for a shape that repeats.

In a text with many lines like `link(a, b, -3)`, the shape is `link(□, □, □)`. Its variable parts are called holes.
The modules work in this order:

    tokens     cuts the text into words, numbers and marks
    outline    finds the units that might be an arc: statements, list items and brackets
    spread     adds units for arcs that are spread over several places
    groups     sorts the units by shape
    roles      decides which holes of a shape are from, to and weight, by the table in `evidence`
    finds      lets the shapes, the `literals` and the `sentences` compete for the text
    arcs       adds the winner's arcs to the graph
    signs      checks that no sign beside a weight is lost
    leftovers  checks that no arc has been left out in silence
"""

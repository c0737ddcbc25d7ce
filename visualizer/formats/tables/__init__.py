"""Rows of fields: what typed text, CSV, workbooks and matrices share.

The modules work in this order:

    declared   finds a header row, which settles the delimiter and protects the rows below it
    lines      drops comments, `bullets` and `remarks`
    cells      cuts the lines at a delimiter, or by `fields` as people type them
    table      decides what the `rows` are, and calls the rest
    titles     drops what stands above the table
    layouts    finds a matrix, which `matrix` reads by the rules in `no_arc` and `stand_ins`
    headers    finds the columns' names, and `counts` and `judges` what a textbook puts round the arcs
    columns    chooses from, to and weight
    edges      adds the arcs, with their weights spelled as `spelling` has settled
    doubts     looks for signs of a misreading
"""

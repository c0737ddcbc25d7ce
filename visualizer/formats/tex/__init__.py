"""What the readers of TikZ and of LaTeX's matrices are made of. TeX is never run.

cursor      steps through TeX, a group at a time
plain       gives the text that a label shows
commands    goes through a picture's statements, with its `macros`, `loops` and `grids` written out
styles      writes out a list of options, and finds the arrow tips in it
paths       follows one path, and adds its nodes and strokes to the `drawing`
places      works out where a node stands
sense       decides which nodes are vertices, and which strokes are arcs
"""

"""Why something happened: the reasons of snakes, the histories of vertices and arcs, and what would change them."""

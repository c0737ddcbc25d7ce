"""A graph as users know it, and the graphs that come with Snakes: the samples and the generated ones."""

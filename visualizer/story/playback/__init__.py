"""What is shown as a run plays: frames, narration, small steps, comparisons and the shortest paths at its end."""

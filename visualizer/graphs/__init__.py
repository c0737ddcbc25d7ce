"""Where graphs come from (samples, generators and files), and how they are made ready for the player."""

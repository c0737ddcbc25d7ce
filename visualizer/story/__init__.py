"""What the solver found, as sentences and as data for the player. Everything here is plain text, never markup."""

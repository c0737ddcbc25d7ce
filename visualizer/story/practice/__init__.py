"""What a student is asked, and how the answers are marked."""

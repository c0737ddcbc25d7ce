"""Syntax and rules that the readers of structured formats build on."""

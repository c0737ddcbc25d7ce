"""Rows of fields: what typed text, CSV, workbooks and matrices share."""

"""The Streamlit app: one lasting component, and the routes that answer it."""

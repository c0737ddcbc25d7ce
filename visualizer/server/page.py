"""The Streamlit script. The player is one component with constant data, so a rerun never disturbs it."""

import streamlit as st

from visualizer import player
from visualizer.server.page_data import page_data

HIDE_CHROME = '[data-testid="stHeader"], [data-testid="stDecoration"] { display: none; }'
MOUNT = "export default ({ parentElement, data }) => { snakesPlayer.start(parentElement, data); };"

# Inline, so that the page fetches no icon.
ICON = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><path d="M4 25c8 4 12-1 9-7s1-11 9-9" fill="none" '
    'stroke="#009e73" stroke-width="5" stroke-linecap="round"/><circle cx="23" cy="9" r="6" fill="#009e73"/></svg>'
)

st.set_page_config(page_title="Snakes", page_icon=ICON, layout="wide")
component = st.components.v2.component(
    "snakes_player",
    js=f"{player.script('workbench/main.js')}\n{MOUNT}",
    css=f"{player.styles()}\n{HIDE_CHROME}",
    isolate_styles=False,  # in a shadow root, Streamlit would take keys typed into our fields for its shortcuts
)
component(key="player", data=page_data())

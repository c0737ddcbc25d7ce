"""The Streamlit script. The player is one component that never changes, so a rerun never disturbs it."""

import streamlit as st

from visualizer import player

HIDE_CHROME = '[data-testid="stHeader"], [data-testid="stDecoration"] { display: none; }'
# Fetched, which a browser compiles as it arrives, and not sent through Streamlit's socket.
MOUNT = """export default async ({ parentElement }) => {
  const { mount } = await import(`${location.origin}${location.pathname.replace(/[/]$/, "")}/snakes/player.js`);
  await mount(parentElement);
};"""

st.set_page_config(page_title="Snakes", layout="wide")
component = st.components.v2.component(
    "snakes_player",
    js=MOUNT,
    css=f"{player.styles()}\n{HIDE_CHROME}",
    isolate_styles=False,  # in a shadow root, Streamlit would take keys typed into our fields for its shortcuts
)
component(key="player")

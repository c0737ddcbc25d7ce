"""The Streamlit app: the page, and the routes that answer it. `snakes` starts this."""

from pathlib import Path

import streamlit as st
from starlette.middleware import Middleware

from visualizer.server.host import NoErrorDialogs
from visualizer.server.routes import ROUTES, lifespan

PAGE = Path(__file__).parent / "server" / "page.py"

app = st.App(PAGE, routes=ROUTES, lifespan=lifespan, middleware=[Middleware(NoErrorDialogs)])

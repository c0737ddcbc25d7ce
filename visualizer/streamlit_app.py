"""The page, and the routes that answer it. Both `snakes` and `streamlit run visualizer` start this."""

import sys
from pathlib import Path

import streamlit as st
from starlette.middleware import Middleware

HERE = Path(__file__).resolve().parent
if str(HERE.parent) not in sys.path:  # a hosting service may install the dependencies alone
    sys.path.insert(0, str(HERE.parent))

from visualizer.server.middleware import NoErrorDialogs, Preloading  # noqa: E402
from visualizer.server.routes import ROUTES, lifespan  # noqa: E402

middleware = [Middleware(NoErrorDialogs), Middleware(Preloading)]
app = st.App(HERE / "server" / "streamlit_script.py", routes=ROUTES, lifespan=lifespan, middleware=middleware)

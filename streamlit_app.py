"""The app, for `streamlit run`. Streamlit runs pages/main.py for each visitor, beside the routes that answer clicks."""

import streamlit as st

from spider_core.serving import setup

app = st.App("pages/main.py", routes=setup.routes(), middleware=setup.middleware(), lifespan=setup.lifespan)

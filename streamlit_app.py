"""`streamlit run` imports this once to find the app, and then runs it as __main__ for every page."""

import streamlit as st

if __name__ == "__main__":
    from pages._shared.navigation import navigate

    navigate()
else:
    from spider_core.serving.routes import routes

    app = st.App(__file__, routes=routes(st.get_option("server.baseUrlPath")))

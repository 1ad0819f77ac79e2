"""What Streamlit runs for each visitor: the board, and the dialog that is open, if any.

To Streamlit the app is one page. The board changes the address by itself, which needs no rerun and no socket.
"""

from functools import partial

import streamlit as st

from pages import check, explore, learn, play
from pages._shared.board import show_board
from pages._shared.dialogs import show_dialog
from spider_core.activities.tab_state import TabState
from spider_core.jobs import when_done

DIALOGS = {"explore": explore.DIALOGS, "learn": learn.DIALOGS, "play": play.DIALOGS, "check": check.DIALOGS}

st.set_page_config(page_icon="🕷️", layout="wide")
if sent := show_board():
    tab = when_done(partial(TabState, sent.page, sent.state))
    show_dialog(tab, DIALOGS[tab.page])

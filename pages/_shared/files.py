"""Opening an instance from a file or a paste, and saving a solution."""

import streamlit as st

from pages._shared.markup import callout, say
from pages._shared.session import workspace
from spider_core import limits
from spider_core.exports.table import FORMATS, export, require_exportable
from spider_core.formats.reading import read_files
from spider_core.formats.text import EXAMPLE, write_text
from spider_core.model.errors import IncompleteError, SpiderError
from spider_core.model.wording import counted
from spider_core.solver.solution import Solution


def _open(files: list[tuple[str, bytes | str]]) -> SpiderError | None:
    space, fault = workspace(), None
    try:
        limits.require_uploadable(max(len(content) for _, content in files))
        space.open(read_files(files))
    except SpiderError as error:
        fault = error.with_traceback(None)
    st.session_state["opened"] = space.draft, fault
    return fault


def _open_pasted() -> None:
    _open([("", st.session_state["pasted"])])


def _uploader_key() -> str:
    return f"upload {st.session_state.get('uploads', 0)}"


def _open_uploads() -> None:
    """Half of a pair waits in the uploader for the other half. Otherwise a new key empties it for the next file."""
    files = [(file.name, file.getvalue()) for file in st.session_state.get(_uploader_key(), ())]
    if not files:
        return
    fault = _open(files[-1:])
    if isinstance(fault, IncompleteError) and len(files) > 1:
        fault = _open(files)
    if not isinstance(fault, IncompleteError) or len(files) > 1:
        st.session_state["uploads"] = st.session_state.get("uploads", 0) + 1


def open_panel() -> None:
    say(
        "Our text or JSON, an edge list or GraphML with I and J, or a CoRe Challenge .col with its .dat. "
        "Your own vertex labels are kept."
    )
    with st.container():
        draft, error = st.session_state.get("opened", (None, None))
        if draft is workspace().draft and error:
            callout(str(error), "The instance on the board is unchanged.", tone="alarm")
        elif draft is workspace().draft:
            size = counted(draft.tree.size, "vertex", "vertices")
            callout(f"Opened: {size} and {counted(len(draft.start), 'token')}. It is on the board.", tone="good")
    pasting, uploading = st.columns(2)
    pasting.text_area("Paste an instance", key="pasted", placeholder=EXAMPLE, persist_state="session")
    pasting.button("Open the text", on_click=_open_pasted)
    uploading.file_uploader(
        "Or upload one file, or a graph and its tokens",
        key=_uploader_key(),
        accept_multiple_files=True,
        on_change=_open_uploads,
    )
    with uploading:
        say(f"Files over {limits.UPLOAD_MEGABYTES} MB need the command line: spider-slide solve FILE")


def save_panel(solution: Solution) -> None:
    length = solution.length or 0
    step = min(workspace().step, length)
    st.code(
        write_text(solution.instance),
        language=None,
        wrap_lines=True,
        height=160 if solution.instance.tree.size > 200 else "content",
    )
    if length:
        say(f"A figure of one step shows step {step:,} of {length:,}. Move the board's slider to choose another.")
    refusals = []
    for heading, pictures in (("Figures", True), ("Data", False)):
        st.markdown(f"**{heading}**")
        with st.container(horizontal=True):
            for name in (name for name, form in FORMATS.items() if form.picture == pictures):
                if refusal := _download(solution, name, step):
                    refusals.append(refusal)
    say(*map(str, refusals))


def _download(solution: Solution, name: str, step: int) -> SpiderError | None:
    """The file is made only when the button is pressed."""
    form, refusal = FORMATS[name], None
    try:
        require_exportable(solution, name)
    except SpiderError as error:
        refusal = error
    st.download_button(
        form.title,
        lambda: export(solution, name, step),
        form.file_name,
        form.mime,
        on_click="ignore",
        disabled=refusal is not None,
    )
    return refusal

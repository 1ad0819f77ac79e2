"""A browser's requests, without the browser."""

from contextlib import closing, contextmanager
from http.client import HTTPConnection

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect


def get(port, path, headers=None):
    with closing(HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
        connection.request("GET", path, headers=headers or {})
        answer = connection.getresponse()
        return answer.status, answer.headers, answer.read()


@contextmanager
def stream(port, base_path="", origin=None):
    address = f"ws://127.0.0.1:{port}{base_path}/_stcore/stream"
    with connect(address, origin=origin, proxy=None, open_timeout=60, max_size=None) as socket:
        yield socket


def new_session(socket):
    """What Streamlit first tells a page."""
    socket.send(BackMsg(rerun_script={}).SerializeToString())
    while not (message := ForwardMsg.FromString(socket.recv(60))).HasField("new_session"):
        pass
    return message.new_session

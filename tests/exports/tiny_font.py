"""A TrueType font whose every letter is one filled square, so that tests need no installed font."""

import struct


def tiny_font(letters):
    square = struct.pack(">5h2H4B8h", 1, 100, 0, 900, 800, 3, 0, *[1] * 4, 100, 0, 800, 0, 0, 800, 0, -800) + b"\0\0"
    groups = b"".join(struct.pack(">3I", code, code, 1) for code in sorted(map(ord, letters)))
    tables = {
        b"cmap": struct.pack(">4HI2H3I", 0, 1, 3, 10, 12, 12, 0, 16 + len(groups), 0, len(letters)) + groups,
        b"glyf": square,
        b"head": struct.pack(">4I2H2q4h5h", 1 << 16, 0, 0, 0x5F0F3CF5, 0, 1000, 0, 0, 0, 0, 1000, 800, 0, 8, 2, 0, 0),
        b"hhea": struct.pack(">I16h", 1 << 16, 800, -200, 0, 1000, 0, 0, 900, 1, *[0] * 7, 2),
        b"hmtx": struct.pack(">4h", 1000, 0, 1000, 100),
        b"loca": struct.pack(">3H", 0, 0, len(square) // 2),
        b"maxp": struct.pack(">I14H", 1 << 16, 2, 4, 1, 0, 0, 2, *[0] * 8),
    }
    directory, body = struct.pack(">I4H", 1 << 16, len(tables), 64, 2, 48), b""
    for tag, table in tables.items():
        directory += struct.pack(">4s3I", tag, 0, 12 + 16 * len(tables) + len(body), len(table))
        body += table + b"\0" * (-len(table) % 4)
    return directory + body

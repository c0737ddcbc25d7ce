"""gzip and zip, unpacked no further than the size limit."""

import gzip
import io
import zipfile
import zlib

from visualizer.core.errors import InputError
from visualizer.formats.limits import MAX_BYTES, check_size

_UNPACKED = "once unpacked, the file"


def unpack(data: bytes) -> bytes:
    """The one file inside. A workbook is given back as it is, with its size checked."""
    try:
        if data.startswith(b"\x1f\x8b"):
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MAX_BYTES + 1)
            check_size(len(data), _UNPACKED)
        return _unzip(data) if data.startswith(b"PK\x03\x04") else data
    except InputError:
        raise
    except (OSError, EOFError, ValueError, RuntimeError, zipfile.BadZipFile, zlib.error):
        raise InputError("the packed file is damaged, cut short or protected by a password") from None


def _unzip(data: bytes, *, nested: bool = False) -> bytes:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        entries, names = archive.infolist(), archive.namelist()
        # An entry is read no further than its stated size; a false one then fails its checksum.
        check_size(sum(entry.file_size for entry in entries), _UNPACKED)
        if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries):
            raise InputError("the zip file uses an unusual compression: unpack it first")
        if "[Content_Types].xml" in names:
            for entry in entries:  # before a reader that takes an entry whole sees a false size
                with archive.open(entry) as stream:
                    stream.read(entry.file_size + 1)
            return data
        if "mimetype" in names:
            raise InputError("this is an OpenDocument file: save it as xlsx or CSV")
        files = [entry for entry in entries if not entry.is_dir() and not entry.filename.startswith("__MACOSX/")]
        if len(files) != 1 or nested:
            raise InputError("the zip file does not hold exactly one graph file: unpack it first")
        with archive.open(files[0]) as stream:
            inner = stream.read(files[0].file_size + 1)
    return _unzip(inner, nested=True) if inner.startswith(b"PK\x03\x04") else inner

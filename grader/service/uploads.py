"""Tables that come in and go out through the browser."""

import base64
import io

from flask import Response, request, send_file
from flask_wtf import FlaskForm
from flask_wtf.file import FileField

from grader.service.tables import MAX_BYTES

# Room for the largest table as base64, and for the choices made in its preview.
UPLOAD_BYTES = MAX_BYTES * 2

_MEDIA_TYPES = {
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "json": "application/json",
    "yaml": "application/yaml",
}


class UploadForm(FlaskForm):
    """The file is never stored: its preview carries it in a hidden field to the next request."""

    file = FileField("File")

    def content(self) -> bytes:
        if self.file.data:
            data: bytes = self.file.data.read(MAX_BYTES + 1)
            return data
        try:
            return base64.urlsafe_b64decode(request.form.get("carried", ""))
        except ValueError:
            return b""


def carried(data: bytes) -> str:
    return base64.urlsafe_b64encode(data).decode()


def attachment(data: bytes, name: str) -> Response:
    media_type = _MEDIA_TYPES.get(name.rpartition(".")[2], "application/octet-stream")
    response = send_file(io.BytesIO(data), media_type, as_attachment=True, download_name=name)
    response.headers["Cache-Control"] = "no-store"
    return response

"""Binds what an engine printed into one PDF, with its bookmarks, links and attachments."""

import datetime
import hashlib
import io
import re
from collections.abc import Mapping, Sequence
from pathlib import PurePosixPath
from typing import Any

import pypdf
from pypdf.generic import (
    ArrayObject,
    ByteStringObject,
    DecodedStreamObject,
    DictionaryObject,
    Fit,
    FloatObject,
    NameObject,
    NullObject,
    NumberObject,
    TextStringObject,
)

from checker.book.parts import Anchor, Heading

_MEDIA_TYPES = {
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".json": "application/json",
    ".csv": "text/csv",
}


def entries(**named: Any) -> DictionaryObject:
    return DictionaryObject({NameObject(f"/{key}"): value for key, value in named.items()})


def gathered(pdfs: Sequence[bytes], frames: bytes) -> bytes:
    """The PDFs as one, with the first one's metadata and a page of `frames` printed over each page."""
    first, *others = (_without_targets(pdf) for pdf in pdfs)
    writer: Any = pypdf.PdfWriter(clone_from=first)
    writer.pdf_header = first.pdf_header
    for page in (page for reader in others for page in reader.pages):
        writer.add_page(page)
    for number, (page, frame) in enumerate(zip(writer.pages, _without_targets(frames).pages, strict=True)):
        form = _stream(frame.get_contents().get_data())
        resources = frame.raw_get("/Resources").clone(writer)
        form.update(entries(Subtype=NameObject("/Form"), BBox=frame.mediabox, Resources=resources))
        page["/Resources"]["/XObject"].update({NameObject(f"/Frame{number}"): writer._add_object(form)})
        before, after = (writer._add_object(_stream(code)) for code in (b"q\n", b"\nQ /Frame%d Do" % number))
        page.update(entries(Contents=ArrayObject([before, page.raw_get("/Contents"), after])))
    writer.compress_identical_objects()  # each part has brought the same fonts
    stream = io.BytesIO()
    writer.write(stream)
    return stream.getvalue()


def _without_targets(pdf: bytes) -> Any:
    reader: Any = pypdf.PdfReader(io.BytesIO(pdf))
    for key in ("/StructTreeRoot", "/Names", "/Outlines"):  # PlutoPrint's structure holds nothing but the links
        reader.root_object.pop(key, None)
    return reader


def _stream(data: bytes) -> Any:
    stream = DecodedStreamObject()
    stream.set_data(data)
    return stream.flate_encode()


def bind(
    pdf: bytes,
    anchors: Mapping[str, Anchor],
    headings: Sequence[Heading],
    attachments: Mapping[str, bytes],
    date: datetime.date,
) -> bytes:
    reader = _without_targets(pdf)
    writer: Any = pypdf.PdfWriter(clone_from=reader)
    writer.pdf_header = reader.pdf_header
    if "/Metadata" not in writer.root_object:  # where there is XMP, it and these must stay alike
        writer.metadata = {key: text for key, text in reader.metadata.items() if key != "/CreationDate"}
    _add_bookmarks(writer, anchors, headings)
    files = {_text_key(name): _attached(writer, name, data, date) for name, data in attachments.items()}
    places = {name.encode(): _place(writer, anchor) for name, anchor in anchors.items()}
    writer.root_object.update(entries(Names=(names := entries(Dests=_name_tree(places)))))
    if files:
        names.update(entries(EmbeddedFiles=_name_tree(files)))
        writer.root_object.update(entries(AF=ArrayObject(files.values())))
    stream = io.BytesIO()
    writer.write(stream)
    return _identified(stream.getvalue())


def _identified(pdf: bytes) -> bytes:
    """With the identifier that PDF/A asks for, made from the contents: pypdf's own differs from run to run."""
    body, opening, trailer = pdf.rpartition(b"trailer\n<<")
    digest = hashlib.sha256(body).hexdigest()[:32].encode()
    return body + opening + b"\n/ID [<%s> <%s>]" % (digest, digest) + re.sub(rb"/ID \[[^]]*\]", b"", trailer)


def _add_bookmarks(writer: Any, anchors: Mapping[str, Anchor], headings: Sequence[Heading]) -> None:
    above: dict[int, Any] = {}
    for heading in headings:
        page, top = anchors[heading.id]
        above = {level: mark for level, mark in above.items() if level < heading.level}
        parent = above[max(above)] if above else None
        fit = Fit.xyz(0, top, 0)
        above[heading.level] = writer.add_outline_item(title=heading.label, page_number=page, parent=parent, fit=fit)


def _place(writer: Any, anchor: Anchor) -> ArrayObject:
    page = writer.pages[anchor.page].indirect_reference
    return ArrayObject([page, NameObject("/XYZ"), NumberObject(0), FloatObject(anchor.top), NullObject()])


def _name_tree(named: Mapping[bytes, Any]) -> DictionaryObject:
    """Readers search it by halves, so its keys must be in the order of their bytes."""
    return entries(Names=ArrayObject(part for key in sorted(named) for part in (ByteStringObject(key), named[key])))


def _text_key(name: str) -> bytes:
    return name.encode() if name.isascii() else b"\xfe\xff" + name.encode("utf-16-be")


def _attached(writer: Any, name: str, data: bytes, date: datetime.date) -> Any:
    """With all that PDF/A-3 asks of an attachment."""
    stamp = TextStringObject(f"D:{date:%Y%m%d}000000Z")
    media_type = _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")
    contents = _stream(data)
    facts = entries(Size=NumberObject(len(data)), CreationDate=stamp, ModDate=stamp)
    contents.update(entries(Type=NameObject("/EmbeddedFile"), Subtype=NameObject(f"/{media_type}"), Params=facts))
    stored, text = writer._add_object(contents), ByteStringObject(_text_key(name))
    return writer._add_object(
        entries(
            Type=NameObject("/Filespec"),
            F=text,
            UF=text,
            EF=entries(F=stored, UF=stored),
            AFRelationship=NameObject("/Data"),
        )
    )

"""What the workbench answers, and whom."""

import io
import json

import pytest

from checker.reading import limits
from checker.reading.problems import file_error
from checker.resources import PROJECTS
from checker.wording import say
from checker.workbench.bench import Bench
from checker.workbench.folder import Folder
from checker.workbench.server import MOST_BYTES, application
from tests.support import command

TEXT = (PROJECTS / "tendons.yaml").read_text(encoding="utf-8")
BASE = "http://127.0.0.1:8000"


@pytest.fixture
def root(tmp_path):
    (root := tmp_path / "work").mkdir()
    (root / "a.yaml").write_text(TEXT, encoding="utf-8")
    (tmp_path / "secret.yaml").write_text(TEXT, encoding="utf-8")
    return root


@pytest.fixture
def client(root):
    return application(Bench(Folder(root)), "token").test_client()


def ask(client, task, **asked):
    return client.post(f"/token/{task}?lang=en", json={"lang": "en", "name": "a.yaml", **asked}, base_url=BASE)


def run_edited(client, *edits):
    text = ask(client, "edit", text=TEXT, edits=edits).json["text"]
    return ask(client, "run", text=text).json | {"text": text}


def opened(client, name="a.yaml"):
    return ask(client, "open", name=name).json


@pytest.mark.parametrize(
    ("path", "headers"),
    [
        ("/", {}),
        ("/wrong/", {}),
        ("/日本/", {}),
        ("/token/", {"Host": "elsewhere.invalid:8000"}),
        ("/token/", {"Origin": "http://elsewhere.invalid"}),
        ("/token/", {"Origin": "http://127.0.0.1:8001"}),
        ("/token/", {"Origin": "null"}),
    ],
)
def test_only_its_own_page_with_the_token_is_answered(client, path, headers):
    assert client.get("/token/", base_url=BASE, headers={"Origin": BASE}).status_code == 200
    assert client.get(path, base_url=BASE, headers=headers).status_code == 403
    assert client.post(f"{path}open", base_url=BASE, headers=headers, json={"name": "a.yaml"}).status_code == 403


@pytest.mark.parametrize(
    "name", ["../secret.yaml", "..\\secret.yaml", "C:a.yaml", "link.yaml", "out/b.yaml", "a.bat", ".a.yaml", ""]
)
def test_nothing_but_its_folders_projects_is_touched(client, root, name):
    (root / "link.yaml").symlink_to(root.parent / "secret.yaml")
    (root / "out").symlink_to(root.parent)
    before = sorted(root.parent.iterdir()), sorted(root.iterdir())
    for task in ("open", "save", "run", "new", "book", "archive"):
        assert ask(client, task, name=name, text="x", what="tee").status_code == 422
    assert (sorted(root.parent.iterdir()), sorted(root.iterdir())) == before


def test_an_archive_does_not_follow_a_link_out(client, root):
    (root / "a-archive").symlink_to(root.parent)
    assert ask(client, "archive", **opened(client)).status_code == 422


def test_a_book_does_not_follow_a_link_out(client, root):
    (root / "a.pdf").symlink_to(root.parent / "secret.yaml")
    assert ask(client, "book", **opened(client), what="en").status_code == 422
    assert (root.parent / "secret.yaml").read_text(encoding="utf-8") == TEXT


def test_the_results_name_what_is_not_entered(client):
    html = run_edited(client, {"path": ["tendons", 0, "duct"], "value": None})["html"]
    assert "Not entered: size of the ducts" in html


def test_saving_keeps_line_ends_and_never_overwrites_another_change(client, root):
    (root / "a.yaml").write_bytes(TEXT.replace("\n", "\r\n").encode("utf-8-sig"))
    file = opened(client)
    stamp = ask(client, "save", text=f"{file['text']}# more\n", stamp=file["stamp"]).json["stamp"]
    saved = (root / "a.yaml").read_bytes()
    assert saved == f"{TEXT}# more\n".replace("\n", "\r\n").encode("utf-8-sig")
    for task in ("save", "book"):
        for stale in (file["stamp"], None):
            assert ask(client, task, text="x", stamp=stale).status_code == 409
    assert (root / "a.yaml").read_bytes() == saved and opened(client)["stamp"] == stamp


def test_a_problem_comes_with_its_key_and_line_and_no_result(client):
    edit = {"path": ["tendons", 0, "anchor_set"], "value": "8 kN"}
    reply = run_edited(client, edit)
    (problem,) = reply["problems"]
    assert reply["verdict"] == "refused" and "html" not in reply
    assert problem["own"] and problem["key"].startswith("tendons[1].anchor_set")
    assert "8 kN" in reply["text"].splitlines()[problem["line"] - 1]
    assert ask(client, "explain", what="tendon.C1.jacking_stress").status_code == 422


def test_a_check_is_explained_from_its_own_run_though_another_came_later(client):
    edits = [[{"path": ["tendons", 0, "jacking", "stress"], "value": f"{n} N/mm2"}] for n in (1111, 1222)]
    first, _ = (run_edited(client, *edit) for edit in edits)
    html = ask(client, "explain", run=first["run"], what="tendon.T1.jacking_stress").json["html"]
    assert "1111" in html and "1222" not in html


def test_a_file_in_cp932_is_left_alone_until_it_is_changed(client, root):
    (root / "a.yaml").write_bytes(before := "# 主桁\r\nformat: 1\r\n".encode("cp932"))
    file = opened(client)
    assert ask(client, "save", **file).json["stamp"] == file["stamp"] and (root / "a.yaml").read_bytes() == before
    ask(client, "save", text=file["text"] + "# 髙\n", stamp=file["stamp"])
    assert (root / "a.yaml").read_bytes() == "# 主桁\r\nformat: 1\r\n# 髙\r\n".encode()


def message(response):
    (problem,) = response.json["problems"]
    return problem["message"]


def test_a_save_that_the_output_refuses_is_reported_and_can_be_tried_again(client, root, monkeypatch):
    def refuse(path, data):
        raise file_error(path, say("input.locked"))

    stamp = opened(client)["stamp"]
    with monkeypatch.context() as patch:
        patch.setattr("checker.workbench.folder.write_file", refuse)
        assert message(ask(client, "save", text="# new\n", stamp=stamp)) == say("input.locked").plain("en")
    assert ask(client, "save", text="# new\n", stamp=stamp).status_code == 200


def test_the_size_of_a_text_is_counted_in_bytes(client, root):
    text = "# " + "桁" * (limits.TEXT_BYTES // 3) + "\n"
    for task in ("save", "run", "size"):
        assert "1,000,002 bytes" in message(ask(client, task, text=text, stamp=opened(client)["stamp"]))
    assert opened(client)["text"] == TEXT
    assert "1 MB" in message(ask(client, "run", text="#" * MOST_BYTES))


def test_no_file_is_saved_that_its_line_ends_would_make_too_large_to_open(client, root):
    (root / "a.yaml").write_bytes(b"#\r\n")
    text = "#\n" * (limits.TEXT_BYTES // 2)
    assert "1,500,000 bytes" in message(ask(client, "save", text=text, stamp=opened(client)["stamp"]))


def test_a_paste_of_too_many_cells_says_so(client):
    edits = [{"path": ["a", n], "value": "1"} for n in range(limits.ROWS + 1)]
    assert "cells" in message(ask(client, "edit", text=TEXT, edits=edits))


def test_users_text_stays_text(client):
    html = run_edited(client, {"path": ["accepted", "<b>x</b>"], "value": "<i>"})["html"]
    assert "&lt;b&gt;x" in html and "<b>x" not in html


def test_every_key_has_a_label_and_a_quantity_its_units(client):
    forms = ask(client, "start").json["forms"]
    assert all(field["label"] and field["help"] for block in forms.values() for field in block)
    assert "N/mm2" in next(field for field in forms["Concrete"] if field["key"] == "strength")["units"]


def review(client, name, data):
    asked = json.dumps({"lang": "en", "name": "ban.yaml", "what": name, "stamp": opened(client, "ban.yaml")["stamp"]})
    form = {"asked": asked, "figures": (io.BytesIO(data), name)}
    return client.post("/token/review?lang=en", data=form, base_url=BASE)


def test_a_dropped_file_is_reviewed_and_one_too_large_or_unreadable_leaves_nothing(client, root):
    (root / "ban.yaml").write_bytes((PROJECTS / "ban-1964.yaml").read_bytes())
    assert review(client, "a.csv", b"0" * MOST_BYTES).status_code == 413
    (problem,) = review(client, "a.csv", b"0" * (limits.TABLE_BYTES + 1)).json["problems"]
    assert problem["file"] == "a.csv" and "5 MB" in problem["message"]
    assert review(client, "a.exe", b"0").status_code == review(client, "a.xlsx", b"0").status_code == 422
    assert len(list(root.iterdir())) == 2
    reply = review(client, "../theirs.csv", (PROJECTS / "ban-1964-submitted.csv").read_bytes()).json
    with client.get(f"/token/{reply['address']}", base_url=BASE) as download:
        assert download.data == (root / "ban-review.xlsx").read_bytes()
    assert client.get("/token/download/a.yaml", base_url=BASE).status_code == 404


def test_a_file_outside_the_folder_is_refused_at_the_start(root):
    done = command("serve", root.parent / "secret.yaml", "--no-browser", cwd=root)
    assert done.returncode == 2 and "outside the folder" in done.errors

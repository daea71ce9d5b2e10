"""Choosing grammars, reloading them, and the diagnostics."""
import json
import os
import random
import subprocess

from client import SANITIZED, ServerTest, TOY, edit, eventually, position

REFRESH = "workspace/semanticTokens/refresh"
CONFIG = {"languages": {"*.play": "toy"}, "rules": [
    {"id": "no-fixme", "forbid": "FIXME", "in": "comment", "message": "fix it", "severity": "warning"},
    {"id": "no-eval", "sequence": [{"text": "eval"}, {"text": "("}], "message": "do not"}]}


def grammar(token, name="mine", match=r"\w+", **more):
    return json.dumps({"name": name, "files": [f"*.{name}"], **more, "modes": {"main": {"rules": [
        {"match": r"\s+"}, {"match": match, "token": token}]}}}, indent=1, ensure_ascii=False)


def start_of(diagnostic):
    return diagnostic["range"]["start"]["line"], diagnostic["range"]["start"]["character"]


class InWorkspace(ServerTest):
    def setUp(self):
        self.root = self.folder()
        self.mine = self.root / ".ropelight/grammars/mine.json"
        self.config = self.root / ".ropelight/config.json"
        self.uri = (self.root / "a.mine").as_uri()

    def write(self, file, text):
        file.parent.mkdir(parents=True, exist_ok=True)
        draft = file.with_suffix(".draft")
        draft.write_text(text)
        draft.replace(file)

    def editing(self, *arguments, **settings):
        client = self.client(*arguments, root=self.root, **settings)
        client.open(self.uri, "word", "plaintext")
        return client


class Choice(InWorkspace):
    def test_language_id_file_name_and_first_line(self):
        client = self.client()
        for uri, language, text, expected in (
                ("file:///a.json", "toy", "1", "toy"), ("file:///a.txt", "plaything", "1", "toy"),
                ("file:///A%20B.JSON", "unknown", "1", "json"), ("file:///b.json", "json", "#!toy 1", "toy"),
                ("untitled:1", "", "#!/bin/toy\n", "toy"),
                ("git:/a.toy?revision=a.json", "", "1", "toy"), ("file:///a.toy", "json", "1", "toy"),
                ("file:///a.unknown", "plaintext", "1", None)):
            self.assertEqual(client.request("ropelight/detect", {"uri": uri, "languageId": language,
                                                                 "firstLine": text}), expected, uri)
            client.open(uri, text, language)
            self.assertEqual(client.language(uri), expected, uri)
            self.assertEqual(bool(client.tokens(uri)), bool(expected), uri)

    def test_typing_a_first_line_brings_a_grammar(self):
        client = self.client()
        client.open("untitled:1", "\nif", "plaintext")
        before = client.full("untitled:1")
        client.change("untitled:1", edit(0, 0, 0, 0, "#!toy"))
        client.notification(REFRESH)
        self.assertEqual(len(client.delta("untitled:1", before)["data"]), 10)

    def test_language_on_the_command_line(self):
        client = self.client("--language", "toy")
        client.open("file:///a.json", "if", "json")
        self.assertEqual(client.types("file:///a.json"), ["keyword"])

    def test_who_overrides_whom(self):
        extra = self.folder()
        self.write(self.mine, grammar("type", "toy"))
        self.write(self.mine.with_name("json.json"), grammar("macro", "json"))
        self.write(extra / "toy.json", grammar("event", "toy"))
        for arguments, expected in (([], "type"), (["--grammars", extra], "event")):
            client = self.client(*arguments, root=self.root)
            client.open(self.URI, "if")
            client.open("x:b", "true", "json")
            self.assertEqual(client.types(self.URI) + client.types("x:b"), [expected, "macro"])

    def test_workspace_folders_come_and_go(self):
        self.write(self.mine, grammar("type"))
        folders = [{"uri": self.root.as_uri(), "name": "root"}]
        client = self.client(workspaceFolders=[{"uri": self.folder().as_uri(), "name": "other"}] + folders)
        client.open(self.uri, "word", "plaintext")
        self.assertIn({"name": "mine", "aliases": [], "files": ["*.mine"], "firstLine": "",
                       "origin": str(self.mine)},
                      client.request("ropelight/languages"))
        for event, expected in (({"removed": folders}, []), ({"added": folders}, ["type"])):
            client.notify("workspace/didChangeWorkspaceFolders", {"event": event})
            client.notification(REFRESH)
            self.assertEqual(client.types(self.uri), expected)


class AsLintDoes(InWorkspace):
    """Each file gets the grammar and the findings that the commands give it, whatever the editor calls it."""

    def assert_agrees(self, client, name, editor_id, text):
        self.write(file := self.root / name, text)
        run = subprocess.run([os.environ["ROPELIGHT"], "lint", "--format", "sarif", file],
                             capture_output=True)
        expected = [(result["ruleId"], result["locations"][0]["physicalLocation"]["region"]["startLine"] - 1)
                    for result in json.loads(run.stdout)["runs"][0]["results"]]
        client.open(file.as_uri(), text, editor_id)
        found = [(each["code"], start_of(each)[0]) for each in client.diagnostics(file.as_uri())]
        self.assertEqual(found, expected, name)
        return client.language(file.as_uri()), [code for code, _ in found]

    def test_real_files(self):
        self.write(self.root / ".gitattributes", "*.conf.py linguist-language=Ruby\n")
        client = self.client(root=self.root)
        for name, editor_id, text, language, codes in (
                (".vscode/settings.json", "json", "// why\n{}", "jsonc", []),
                ("plain.json", "json", '["open\n]', "json", ["unterminated"]),
                ("Cargo.toml", "conf", "a = 1", "toml", []),
                ("app_de.ts", "typescript", '<?xml version="1.0"?>\n<TS>it\'s</TS>', "xml", []),
                ("tool.py", "python", "#!/usr/bin/ruby\nputs $0", "ruby", []),
                ("a.conf.py", "python", "puts $0", "ruby", []),
                ("last.py", "python", "puts $0\n" * 2000 + "# vim: ft=ruby\n", "ruby", []),
                ("config.h.in", "c", "#define A @A@ '\n", "c", []),
                ("late.sql", "sql", "select 1;\n" * 1000 + "DELIMITER //\nselect 'a\\'b';\n", "sql", []),
                ("flood.json", "json", "@\n" * 300, "json", ["wrong-language"])):
            self.assertEqual(self.assert_agrees(client, name, editor_id, text), (language, codes), name)

    def test_typing_a_sign_changes_the_grammar_before_any_diagnostic(self):
        client, uri = self.client(), "file:///nowhere/a.py"
        client.open(uri, "\n\n", "python")
        self.assertEqual(client.diagnostics(uri), [])
        client.change(uri, edit(1, 0, 2, 0, "puts $0\n# vim: ft=ruby\n"))
        self.assertEqual((client.diagnostics(uri), client.language(uri)), ([], "ruby"))
        client.notification(REFRESH)

    def test_saving_gitattributes_counts_at_once(self):
        client, uri = self.client(root=self.root), (self.root / "a.py").as_uri()
        client.open(uri, "a", "python")
        self.assertEqual(client.language(uri), "python")
        self.write(attributes := self.root / ".gitattributes", "a.py linguist-language=Ruby\n")
        client.notify("textDocument/didSave", {"textDocument": {"uri": attributes.as_uri()}})
        self.assertEqual(client.language(uri), "ruby")


class Nested(InWorkspace):
    """A package with its own `.ropelight`, below the workspace's root."""

    def setUp(self):
        super().setUp()
        self.own = self.root / "pkg/.ropelight/grammars/mine.json"
        self.write(self.own, grammar("enum"))
        self.inside = (self.root / "pkg/deep/a.mine").as_uri()

    def types_when_ready(self, client, uri, text="word"):
        """On a slow machine the server stops waiting for the grammar, and refreshes later."""
        client.open(uri, text, "plaintext")
        return eventually(lambda: client.types(uri))

    def test_its_grammars_hold_there_and_nowhere_else(self):
        for root in (self.root, None):
            client = self.client(root=root)
            self.assertEqual(self.types_when_ready(client, self.inside, "word" + " " * 100_000), ["enum"])
            client.open(self.uri, "word", "plaintext")
            self.assertIsNone(client.language(self.uri))
            found = client.request("ropelight/grammar", {"textDocument": {"uri": self.inside}})
            self.assertEqual(found, {"name": "mine", "origin": str(self.own), "comments": {}, "brackets": []})

    def test_they_come_before_the_roots_which_fill_in(self):
        self.write(self.mine, grammar("type"))
        self.write(self.mine.with_name("more.json"), grammar("macro", "more"))
        client = self.editing()
        client.open(self.inside, "word", "plaintext")
        eventually(lambda: client.types(self.inside) == ["enum"])
        self.assertEqual(client.types(self.uri), ["type"])
        self.assertEqual(self.types_when_ready(client, (self.root / "pkg/a.more").as_uri()), ["macro"])

    def test_asking_about_a_file_finds_them(self):
        client = self.client(root=self.root, options={"notifyGrammarsChanged": True})
        self.assertEqual(eventually(lambda: client.request("ropelight/detect", {"uri": self.inside})), "mine")
        client.notification("ropelight/grammarsChanged")
        self.assertIn(str(self.own), [known["origin"] for known in client.request("ropelight/languages")])

    def test_they_are_reloaded_and_their_faults_are_shown(self):
        client = self.client(root=self.root)
        self.types_when_ready(client, self.inside)
        self.write(self.own, grammar("type"))
        eventually(lambda: client.types(self.inside) == ["type"])
        self.write(self.own, grammar("event", match="("))
        client.diagnostics(self.own.as_uri(), bool)
        self.assertEqual(client.types(self.inside), ["type"])


class Reloading(InWorkspace):
    def test_a_grammar_is_added_changed_and_deleted_with_no_word_from_the_client(self):
        client = self.editing(options={"notifyGrammarsChanged": True})
        before = client.full(self.uri)
        self.assertEqual(before["data"], [])
        for token in ("type", "enum", None):
            if token:
                self.write(self.mine, grammar(token))
            else:
                self.mine.unlink()
            client.notification(REFRESH)
            client.notification("ropelight/grammarsChanged")
            before = client.delta(self.uri, before)
            self.assertEqual(client.decode(before["data"]), [(0, 0, 4, token)] if token else [])

    def test_a_broken_grammar_keeps_its_last_good_version(self):
        self.write(self.mine, grammar("type"))
        client = self.editing()
        self.assertEqual(client.types(self.uri), ["type"])
        for broken in (grammar("enum")[:60], "", grammar("enum", match="😀(")):
            self.write(self.mine, broken)
            client.notify("textDocument/didSave", {"textDocument": {"uri": self.mine.as_uri()}})
            diagnostic = client.diagnostics(self.mine.as_uri(), bool)[0]
            self.assertEqual(client.types(self.uri), ["type"])
        self.assertEqual(start_of(diagnostic), position(broken, broken.index("("), "utf-16"))
        self.write(self.mine, grammar("enum"))
        client.notify("workspace/didChangeWatchedFiles",
                      {"changes": [{"uri": self.mine.as_uri(), "type": 2}]})
        self.assertEqual(client.diagnostics(self.mine.as_uri()), [])
        self.assertEqual(client.types(self.uri), ["enum"])
        self.assertNotIn("ropelight/grammarsChanged",
                         [received.get("method") for received in client.unclaimed])

    def test_errors_stay_on_a_grammar_that_is_opened_and_closed(self):
        self.write(self.mine, broken := grammar("type", match="("))
        client = self.editing()
        expected = client.diagnostics(self.mine.as_uri(), bool)
        client.open(self.mine.as_uri(), broken, "json")
        self.assertEqual(client.diagnostics(self.mine.as_uri()), expected)
        client.close(self.mine.as_uri())
        self.assertEqual(client.diagnostics(self.mine.as_uri()), expected)

    def test_a_grammar_outlives_a_break_in_what_it_extends(self):
        base = self.mine.with_name("base.json")

        def base_with(**definitions):
            self.write(base, json.dumps({"name": "base", "abstract": True, "definitions": definitions,
                                         "modes": {}}))

        base_with(word=r"\w+")
        self.write(self.mine, grammar("type", match="{word}", extends="base"))
        client = self.editing()
        self.assertEqual(client.types(self.uri), ["type"])
        for definitions, blamed in (({"word": "("}, base), ({"other": "a"}, self.mine)):
            base_with(**definitions)
            client.diagnostics(blamed.as_uri(), bool)
            self.assertEqual(client.types(self.uri), ["type"])

    def test_the_grammar_of_the_command_line_is_reloaded(self):
        self.write(file := self.root / "any.json", grammar("type", "other"))
        client = self.editing("--grammar", file)
        self.assertEqual(client.types(self.uri), ["type"])
        self.write(file, grammar("enum", "renamed"))
        client.notification(REFRESH)
        self.assertEqual(client.types(self.uri), ["enum"])

    def test_hostile_files_leave_the_rest_working(self):
        self.write(self.mine, grammar("type"))
        self.write(huge := self.mine.with_name("huge.json"), grammar("type", "huge", "[ab]*a[ab]{40}"))
        self.write(outside := self.root / "outside.json", grammar("type", "outside"))
        self.mine.with_name("link.json").symlink_to(outside)
        os.mkfifo(self.mine.with_name("pipe.json"))
        os.mkfifo(self.config)
        client = self.editing(wait=False)
        client.open("x:b", "1", "json")
        self.assertEqual(client.types("x:b"), ["number"])
        client.diagnostics(huge.as_uri(), bool)
        self.assertEqual(client.types(self.uri), ["type"])
        self.assertNotIn("outside", [language["name"] for language in client.request("ropelight/languages")])


class Diagnostics(InWorkspace):
    def test_they_follow_the_edits(self):
        client = self.opened('"😀" @\n"open\n')
        found = client.diagnostics(self.URI)
        self.assertEqual([start_of(diagnostic) for diagnostic in found], [(0, 5), (1, 0)])
        self.assertIn("unterminated string", found[1]["message"])
        client.change(self.URI, edit(0, 5, 1, 5, ""))
        self.assertEqual(client.diagnostics(self.URI), [])
        client.change(self.URI, edit(0, 0, 0, 0, "@"))
        self.assertEqual(len(client.diagnostics(self.URI)), 1)
        client.close(self.URI)
        self.assertEqual(client.diagnostics(self.URI), [])

    def versions_published(self, client, *changes):
        """The versions of the document that get diagnostics, if there is a pause after each change."""
        client.open("x:pace", "")
        for change in (None, *changes):
            if change:
                client.change(self.URI, change)
            # Documents take turns, so by the second of these the first document has had its own.
            for text in ("@", ""):
                client.change("x:pace", {"text": text})
                client.diagnostics("x:pace", lambda found: bool(found) == bool(text))
        return [said["params"]["version"] for said in client.unclaimed
                if said.get("params", {}).get("uri") == self.URI]

    def test_who_gets_an_unchanged_list_again(self):
        for described, repeat, expected in (({}, None, [0]), ({"versionSupport": True}, None, [0, 1]),
                                            (None, None, [0, 1]), (None, False, [0]), ({}, True, [0, 1])):
            client = self.opened("a", options={"repeatDiagnostics": repeat},
                                 capabilities={"textDocument": {"publishDiagnostics": described}})
            self.assertEqual(self.versions_published(client, edit(0, 0, 0, 0, "b")), expected, described)

    def test_a_list_comes_again_if_the_editors_marks_may_have_moved(self):
        client = self.opened("@\na", options={"repeatDiagnostics": False})
        changes = edit(1, 0, 1, 0, "b"), edit(0, 0, 0, 1, "@"), edit(0, 0, 0, 1, ""), edit(0, 0, 0, 0, "a")
        self.assertEqual(self.versions_published(client, *changes), [0, 2, 3])
        client.unclaimed.clear()
        client.open(self.URI, "")
        self.assertEqual(client.diagnostics(self.URI), [])

    def test_a_byte_order_mark_is_no_error_and_hides_no_first_line(self):
        client = self.client()
        for uri, text, language in (("x:a.json", "[1]", "json"), ("x:b", "#!/bin/toy\n1", "toy")):
            client.open(uri, "\ufeff" + text, "")
            self.assertEqual((client.language(uri), client.diagnostics(uri)), (language, []))
        self.assertEqual(client.tokens("x:a.json"), [(0, 2, 1, "number")])

    def test_an_open_comment_is_reported_at_its_opener_however_far(self):
        client = self.opened("a /*\n" + "text\n" * 100_000 + "*/")
        self.assertEqual(client.diagnostics(self.URI), [])
        for change, expected in ((edit(5, 0, 5, 0, "/*"), [(0, 2)]), (edit(0, 0, 0, 0, "\n"), [(1, 2)]),
                                 (edit(50_000, 0, 50_000, 0, "*/"), [])):
            client.change(self.URI, change)
            self.assertEqual([start_of(diagnostic) for diagnostic in client.diagnostics(self.URI)], expected)

    def test_they_are_capped_and_the_next_move_up(self):
        self.write(self.config, json.dumps({"builtin": {"wrong-language": "off"}}))
        client, uri = self.client(root=self.root), (self.root / "a.toy").as_uri()
        client.open(uri, "@ a\n" * 150 + "a\n" * 100_000 + "@ a\n" * (10_000 if SANITIZED else 1_000_000))
        self.assertEqual([start_of(d)[0] for d in client.diagnostics(uri)], list(range(100)))
        client.change(uri, edit(0, 0, 149, 0, ""))
        self.assertEqual([start_of(d)[0] for d in client.diagnostics(uri)], [0, *range(100_001, 100_100)])

    def test_random_edits_equal_a_fresh_check(self):
        rng, lines = random.Random(3), ["a = 1;"] * 30_000
        client = self.opened("\n".join(lines))
        for step in range(15):
            for _ in range(6):
                at, count = rng.randrange(len(lines) - 500), rng.choice([0, 1, 400])
                new = [rng.choice(["@", '"', "/*", "*/", "*/", "`"])] + ["b"] * rng.choice([0, 3000])
                lines[at:at + count] = new
                client.change(self.URI, edit(at, 0, at + count, 0, "\n".join(new) + "\n"))
            client.open(fresh := f"x:{step}", "\n".join(lines))
            self.assertEqual(client.diagnostics(self.URI), client.diagnostics(fresh))

    def test_they_are_the_findings_of_lint(self):
        self.write(self.mine, json.dumps(TOY))
        self.write(self.config, json.dumps(CONFIG))
        text = "# FIXME \u202e\neval (1) @\n/* eval(\n"
        self.write(file := self.root / "deep/a.play", text)
        linted = subprocess.run([os.environ["ROPELIGHT"], "lint", "--format", "sarif", file],
                                capture_output=True)
        expected = sorted((result["locations"][0]["physicalLocation"]["region"]["startLine"] - 1,
                           result["ruleId"], result["message"]["text"])
                          for result in json.loads(linted.stdout)["runs"][0]["results"])
        self.assertEqual(len(expected), 5)
        for root in (self.root, None):
            client = self.client(root=root)
            client.open(file.as_uri(), text, "plaintext")
            found = client.diagnostics(file.as_uri(), bool)
            self.assertEqual(sorted((start_of(d)[0], d["code"], d["message"]) for d in found), expected)

    def test_the_configuration_is_reloaded_and_keeps_its_last_good_version(self):
        uri = (self.root / "a.play").as_uri()
        client = self.client(root=self.root)
        client.open(uri, "# FIXME", "plaintext")
        self.assertEqual(client.diagnostics(uri), [])
        self.write(self.config, json.dumps(CONFIG))
        client.notification(REFRESH)
        self.assertEqual([(d["code"], d["severity"]) for d in client.diagnostics(uri, bool)],
                         [("no-fixme", 2)])
        self.write(self.config, '{\n  "rulez": []}')
        self.assertEqual(start_of(client.diagnostics(self.config.as_uri(), bool)[0]), (1, 2))
        self.assertEqual(client.language(uri), "toy")
        self.config.unlink()
        self.assertEqual(client.diagnostics(self.config.as_uri()), [])
        self.assertIsNone(client.language(uri))

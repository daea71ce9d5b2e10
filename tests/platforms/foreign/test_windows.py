"""Windows' names for files, under Wine. Each test has a folder that is both `T:` and `\\\\host\\share`."""

import hashlib
import json
import os
import pathlib
import subprocess
from urllib.parse import quote

from client import TOY, Server, ServerTest, eventually

DEVICES = pathlib.Path(os.environ["WINEPREFIX"]) / "dosdevices"
# No code page has all of these, and the last needs two units of UTF-16.
NAME = "é 語 язык 😀"
ROOTS = {"t:\\": "file:///t%3A/", "\\\\host\\share\\": "file://host/share/"}


class WindowsCase(ServerTest):
    def setUp(self):
        self.root = self.folder()
        for link in (DEVICES / "t:", DEVICES / "unc/host/share"):
            link.parent.mkdir(parents=True, exist_ok=True)
            link.unlink(missing_ok=True)
            link.symlink_to(self.root)
            self.addCleanup(link.unlink)

    def write(self, name, text):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text if isinstance(text, str) else json.dumps(text))
        return path

    def ropelight(self, *arguments, status=0, **variables):
        done = subprocess.run([os.environ["ROPELIGHT"], *arguments], cwd=self.root, capture_output=True,
                              env={**os.environ, **variables}, timeout=120, stdin=subprocess.DEVNULL)
        self.assertEqual(done.returncode, status, done.stderr)
        return done.stdout.decode()


class Commands(WindowsCase):
    def test_a_project_is_found_by_any_spelling_of_its_path(self):
        self.write(f"{NAME}/.ropelight/grammars/{NAME}.json", TOY)
        self.write(f"{NAME}/.ropelight/config.json", {"exclude": ["src/old/**"]})
        self.write(f"{NAME}/.gitignore", "/src/made.toy\n")
        self.write(f"{NAME}/.gitattributes", "src/*.odd linguist-language=toy\n")
        (self.root / NAME / ".git").mkdir()
        for name in (f"{NAME}.toy", "b.odd", "made.toy", "old/a.toy"):
            self.write(f"{NAME}/src/{name}", "?")
        for root in ("", "T:/", *ROOTS):
            report = json.loads(self.ropelight("lint", "--format", "json", f"{root}{NAME}\\src", status=1))
            folder = f"{root}{NAME}/src".replace("\\", "/")
            self.assertEqual([each["file"] for each in report["findings"]],
                             [f"{folder}/b.odd", f"{folder}/{NAME}.toy"])

    def test_a_snapshot_and_a_baseline_are_the_same_on_every_system(self):
        self.write(f"src/{NAME}.c", "int a = `;\n")
        for option in ("--snapshot", "--baseline"):
            subprocess.run([os.environ["ROPELIGHT_NATIVE"], "lint", option, NAME, "--update", "src"],
                           cwd=self.root, capture_output=True)
            recorded = (self.root / NAME).read_bytes()
            self.write(NAME, recorded.decode().replace("src/", "src/gone "))
            for root in ("", *ROOTS):
                self.ropelight("lint", option, root + NAME, "--update", root + "src",
                               status=1 if option == "--snapshot" else 0)
                self.assertEqual((self.root / NAME).read_bytes(), recorded)
            (self.root / NAME).unlink()

    def test_a_grammar_is_started_tested_and_compiled(self):
        for root in ROOTS:
            folder = f"{root}{NAME}{len(root)}"
            self.ropelight("grammar", "new", "knot", "--output", folder)
            self.assertIn(": ok", self.ropelight("grammar", "test", folder + "\\knot.json"))
            self.ropelight("grammar", "compile", folder + "\\knot.json", "--output", folder + "\\a.rlg")
            self.ropelight("grammar", "check", folder + "\\a.rlg")

    def test_the_users_grammars_are_in_the_roaming_folder(self):
        roaming, = DEVICES.glob("c:/users/*/AppData/Roaming")
        file = self.write(roaming / "ropelight/grammars/toy.json", TOY)
        self.addCleanup(file.unlink)
        self.assertRegex(self.ropelight("languages", XDG_CONFIG_HOME=""), r"(?m)^toy ")

    def test_a_reader_may_leave(self):
        self.write("a.c", "int a;\n" * 200_000)
        with subprocess.Popen([os.environ["ROPELIGHT"], "tokens", "a.c"], cwd=self.root,
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
            process.stdout.read(10)
            process.stdout.close()
            self.assertEqual((process.stderr.read(), process.wait()), (b"", 0))

    def test_a_console_gets_colours_and_a_pipe_gets_none(self):
        self.write("a.c", "int a;\n")
        self.assertEqual(self.ropelight("highlight", "a.c"), "int a;\n")
        screen, terminal = os.openpty()
        with open(screen, "rb", buffering=0) as reader, open(terminal, "r+b", buffering=0) as console:
            subprocess.run([os.environ["ROPELIGHT"], "highlight", "a.c"], cwd=self.root, check=True,
                           stdin=console, stdout=console, stderr=console, timeout=120)
            shown = b""
            while b";" not in shown.partition(b"int")[2]:
                shown += reader.read(4096)
        self.assertRegex(shown, rb"38;5;\d+mint")


class Serving(WindowsCase):
    def server(self, *arguments):
        """Windows has no signal that asks a process to end."""
        server = Server(self.folder(), *arguments)
        self.enterContext(server.log)
        self.enterContext(server.process)
        self.addCleanup(server.process.kill)
        return server

    def start(self, uri):
        return self.server().client().initialize(wait=False, rootUri=uri)

    def test_a_workspace_on_a_drive_or_a_share(self):
        self.write(f"{NAME}/.ropelight/grammars/own.json", {**TOY, "name": "own", "files": []})
        self.write(f"{NAME}/.ropelight/config.json", {"languages": {"src/*.odd": "own"}})
        file = self.write(f"{NAME}/src/a.odd", "if 1")
        for root in ROOTS.values():
            client = self.start(root + quote(NAME))
            uri = root + quote(f"{NAME}/src/a.odd")
            self.assertIs(client.request("ropelight/open", {
                "textDocument": {"uri": uri, "languageId": "", "version": 0},
                "length": 4, "sha1": hashlib.sha1(file.read_bytes()).hexdigest()}), True)
            eventually(lambda: client.types(uri) == ["keyword", "number"])

    def test_a_document_finds_its_project_with_no_workspace(self):
        self.write(".ropelight/config.json", {"languages": {"*.odd": "c"}})
        for root in ROOTS.values():
            client = self.start(None)
            client.open(root + "a.odd", "1", language="")
            eventually(lambda: client.types(root + "a.odd") == ["number"])

    def test_a_broken_grammar_is_reported_at_a_uri_that_names_it(self):
        self.write(f"{NAME}/.ropelight/grammars/a.json", "{")
        for root, named in zip(ROOTS.values(), ("file:///T:/", "file://host/share/")):
            report = self.start(root + quote(NAME)).notification("textDocument/publishDiagnostics")
            self.assertEqual(report["uri"], named + quote(f"{NAME}/.ropelight/grammars/a.json"))

    def test_a_large_document_crosses_the_standard_streams(self):
        client = self.start(None)
        client.open("untitled:1", "1 /* é */\r\n" * 200_000, language="c")
        self.assertEqual(client.types("untitled:1"), ["number", "comment"] * 200_000)

    def test_tcp_and_a_log_file(self):
        log = self.write(f"{NAME}.log", "")
        server = self.server("--listen", "0", "--log-file", f"T:\\{NAME}.log")
        server.logged = log.read_text
        client = self.connect(server).initialize(wait=False)
        client.open("untitled:1", "1", language="c")
        self.assertEqual(client.types("untitled:1"), ["number"])
        self.ropelight("serve", "--listen", str(server.address()[1]), status=2)

    def test_it_ends_when_its_input_does(self):
        server = self.server()
        client = server.client().initialize(wait=False)
        client.request("shutdown")
        server.process.stdin.close()
        self.assertEqual(server.process.wait(120), 0)

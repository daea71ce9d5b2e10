"""The program needs no other file of the system."""

import json
import os
import pathlib
import shutil
import subprocess
import tempfile
import unittest


class InAnEmptyRoot(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.root = pathlib.Path(folder.name)
        shutil.copy(os.environ["ROPELIGHT"], self.root / "ropelight")
        self.enter = ["unshare", *(["--map-root-user"] if os.geteuid() else [])]
        if subprocess.run([*self.enter, "--root=/", "true"], capture_output=True).returncode:
            self.skipTest("this user may not change the root")

    def command(self, *arguments):
        return [*self.enter, f"--root={self.root}", "/ropelight", *arguments]

    def ropelight(self, *arguments):
        done = subprocess.run(self.command(*arguments), capture_output=True, text=True, timeout=120)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    def test_it_reads_legacy_encodings(self):
        for encoding, text in [("shift_jis", "日本語"), ("gb18030", "汉字😀"), ("euc-kr", "한글"), ("big5", "漢字"),
                               ("iso-2022-jp", "日本語"), ("koi8-r", "язык"), ("cp037", "é")]:
            (self.root / "a.c").write_bytes(f"// {text}".encode(encoding))
            token = json.loads(self.ropelight("tokens", "--format", "jsonl", "--encoding", encoding, "a.c"))
            self.assertEqual(token["text"], f"// {text}")

    def test_it_lints_and_writes_files(self):
        (self.root / "a.py").write_text("print(1)\n")
        self.ropelight("lint", "--snapshot", "tokens.snap", "--update", ".")
        self.assertIn('file "a.py"', (self.root / "tokens.snap").read_text())

    def test_it_listens_at_a_host_by_name_whatever_sources_the_system_lists(self):
        (self.root / "etc").mkdir()
        (self.root / "etc/hosts").write_text("127.0.0.1 here\n")
        (self.root / "etc/nsswitch.conf").write_text("hosts: mdns4_minimal [UNAVAIL=return] files\n")
        with subprocess.Popen(self.command("serve", "--listen", "here:0"), stderr=subprocess.PIPE) as server:
            said = server.stderr.readline()
            server.terminate()
        self.assertIn(b"listening on 127.0.0.1:", said)

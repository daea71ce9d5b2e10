"""What the folders around a file, and its own declarations, say of its language and its encoding."""

import json
import pathlib
import re

from scratch_project import ProjectCase

DOCS = pathlib.Path(__file__).parents[2] / "docs"
JAPANESE = "表示する能力の問題です"


class DetectionCase(ProjectCase):
    def detect(self, *arguments):
        lines = self.ropelight("detect", "--format", "jsonl", *arguments, status=None).stdout.splitlines()
        return [json.loads(line) for line in lines]

    def languages(self, *names):
        for name in names:
            self.write(name, "x\n")
        return [each["language"] for each in self.detect(*names)]


class Languages(DetectionCase):
    def test_the_example_in_the_manual(self):
        self.write("tools/report.py", "#!/usr/bin/env ruby\n")
        shown = re.search(r"\$ ropelight (.*)\n([^`]*)", (DOCS / "detection.md").read_bytes().decode())
        self.assertEqual(self.ropelight(*shown[1].split()).stdout, shown[2])

    def test_the_template_in_the_reference(self):
        section = (DOCS / "grammars.md").read_bytes().decode().split("## Templates")[1]
        self.write(".ropelight/grammars/blanks.json", section.split("```json")[1].split("```")[0])
        self.ropelight("grammar", "check", "--strict")
        self.assertEqual(self.languages("x.yaml.blanks", "page1.blanks", "x.blanks"),
                         ["blanks/yaml", "blanks/html", "blanks/"])
        self.assertEqual(self.findings("[1, <<= it's >>]", "x.json"), [])
        self.assertIn("it has signs of blanks, of weight 1:  <<=", self.detect("x.json")[0]["reasons"])

    def test_each_file_is_answered_and_the_status_is_the_worst(self):
        self.write("a.c", "")
        self.write("b.c", b"\x01\x02\0\0\0\0\x03")
        self.write("c\x1b[2J", "\n")
        done = self.ropelight("detect", "a.c", "b.c", "c\x1b[2J", status=1)
        self.assertEqual(re.findall(r"(?m)^\S.*", done.stdout),
                         ["a.c: c", "b.c: no grammar", "c<U+001B>[2J: no grammar"])
        done = self.ropelight("detect", "gone.c", "a.c", status=2)
        self.assertIn("cannot read gone.c", done.stderr)
        self.assertIn("a.c: c", done.stdout)

    def test_it_says_who_asked(self):
        self.configure(languages={"*.c": "lua"})
        self.write("a.c", "")
        self.assertIn("configuration", self.detect("a.c")[0]["reasons"][0])
        self.assertEqual(self.detect("--language", "py", "a.c")[0]["reasons"],
                         ["python was asked for on the command line"])

    def test_attributes_follow_the_rules_of_git(self):
        self.write("../.gitattributes", "*.e linguist-language=Go\n")
        self.write(".git", "gitdir: elsewhere\n")
        self.write(".gitattributes", "* linguist-language=Java\n# *.e linguist-language=C\n"
                   "*.a text linguist-language=Lua\n*.b linguist-language=C\n*.b\tlinguist-language=C#\n"
                   '/top.d linguist-language=Ruby\n"my file" linguist-language=Shell\n')
        self.write("in/.gitattributes", "*.a linguist-language=Rust\n*.b -linguist-language\n")
        self.assertEqual(self.languages("x.a", "x.b", "top.d", "my file", "x.e", "x.c"),
                         ["lua", "csharp", "ruby", "shell", None, "c"])
        self.assertEqual(self.languages("in/deep/x.a", "in/x.b", "in/top.d"), ["rust", None, None])

    def test_attributes_however_they_were_saved(self):
        text = "# é\r\n*.a linguist-language=Lua\r\n"
        for encoding in ("utf-8-sig", "utf-16", "cp1252"):
            self.write(".gitattributes", text.encode(encoding))
            self.assertEqual(self.languages("x.a"), ["lua"])
        self.write(".gitattributes", text.encode("utf-16")[:-1])
        self.assertEqual(self.languages("x.c"), ["c"])

    def test_lint_chooses_as_detect_does(self):
        self.write(".gitattributes", "*.data linguist-language=JSON\n")
        self.write("report.py", "#!/usr/bin/env ruby\nputs 1 if ARGV.empty?\n")
        self.write("late.py", "\n" * 5000 + "puts 1 if ARGV.empty?\n# vim: ft=ruby\n")
        self.write("run.sh.in", "#!/bin/sh\necho ${@PREFIX@OPTIONS} '\n")
        self.write("hidden.sh.in", "echo \u202e\n")
        self.write("wrong.data", '"open\n')
        self.assertEqual(self.files_with_findings("."), ["hidden.sh.in", "wrong.data"])

    def test_a_rival_that_reads_a_file_cleanly_is_named(self):
        self.assertEqual(self.findings("// -*- mode: python -*-\nlet $a = `b`;\n", "a.js"), [])
        self.assertIn("lint goes by javascript", self.detect("a.js")[0]["reasons"][-1])

    def test_check_warns_of_claims_that_cannot_fit(self):
        self.write("g.json", json.dumps({"name": "g", "refines": "py", "modes": {"main": {"embed": "*"}},
                                         "signs": [{"over": "yamll", "match": "a"}]}))
        warnings = self.ropelight("grammar", "check", "g.json").stderr
        for expected in ('write "python"', 'did you mean "yaml"', 'give the grammar "guests"'):
            self.assertIn(expected, warnings)


class Encodings(DetectionCase):
    def text_of(self, name, content, *options):
        self.write(name, content)
        return self.ropelight("highlight", *options, name).stdout

    def test_a_declaration_is_heeded(self):
        for name, encoding, text in [
            ("a.py", "cp932", f'# -*- coding: cp932 -*-\nname = "{JAPANESE}表"\n'),
            ("a.py", "euc_jp", f"#!/bin/python\n# vim: set fileencoding=euc_jp :\n# {JAPANESE}\n"),
            ("a.py", "iso2022_jp", f'# coding=iso-2022-jp\n"{JAPANESE}"\n'),
            ("a.rb", "koi8_r", "# Encoding: KOI8-R\n# язык\n"),
            ("a.c", "iso8859_2", "/* -*- coding: iso-latin-2-unix -*- łódź */\n"),
            ("a.xml", "gbk", "<?xml version='1.0' encoding = 'GB2312'?>\n<a>喆中文</a>\n"),
            ("a.css", "cp1251", '@charset "windows-1251";\n/* язык */\n'),
            ("a.po", "euc_jp", 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=euc-jp\\n"\n# 日本語\n'),
            ("a.html", "cp949", "<!-- <meta charset=big5> -->\n<META Charset=euc-kr>똠한글\n"),
            ("a.html", "big5", '<meta http-equiv="Content-Type" content="text/html; charset=big5">功\n'),
        ]:
            with self.subTest(text):
                self.assertEqual(self.text_of(name, text.encode(encoding)), text)
                self.assertEqual(self.report(name)["findings"], [])

    def test_a_converted_file_keeps_a_declaration_that_no_longer_holds(self):
        for declared, actual in [("shift_jis", "utf-8"), ("latin-1", "utf-16"), ("utf-8", "cp1252"),
                                 ("utf-16", "cp1252"), ("ascii", "cp1252"), ("ibm037", "cp1252"),
                                 ("utf-7", "cp1252"), ("klingon", "cp1252")]:
            text = f"# coding: {declared}\n# déjà\n"
            self.assertEqual(self.text_of("a.py", text.encode(actual)), text)

    def test_code_that_speaks_of_an_encoding_declares_none(self):
        for text in ('open(f, encoding="koi8-r")  # déjà\n', "\n\n# coding: koi8-r, déjà\n"):
            self.assertEqual(self.text_of("a.py", text.encode("cp1252")), text)

    def test_the_option_beats_the_file_and_that_beats_its_folders(self):
        self.write(".editorconfig", "[*]\ncharset = koi8-r\n")
        text = "# coding: cp866\n# язык\n"
        self.assertEqual(self.text_of("a.py", text.encode("cp866")), text)
        self.assertEqual(self.text_of("a.py", text.encode("cp1251"), "--encoding", "cp1251"), text)
        self.write(".gitattributes", "b.py working-tree-encoding=CP1251\n")
        self.assertEqual(self.text_of("b.py", "# язык\n".encode("cp1251")), "# язык\n")

    def test_editorconfig_follows_its_rules(self):
        self.write("../.editorconfig", "[*]\ncharset = cp866\n")
        self.write(".editorconfig", "\ufeffroot = true\r\n[*.{c,py}]\r\nCharset = Shift_JIS ; old\r\n"
                   "[lib/**.c]\r\ncharset=koi8-r\r\n")
        self.write("new/.editorconfig", "[*.c]\ncharset = unset\n")
        names = ["a.c", "lib/deep/a.c", "new/a.c", "new/a.py", "a.lua"]
        for name in names:
            self.write(name, b"\xe0\xe9")
        self.assertEqual([each["encoding"] for each in self.detect(*names)],
                         ["shift_jis", "koi8-r", "windows-1252", "shift_jis", "windows-1252"])
        self.assertEqual(self.findings('puts("表");'.encode("cp932"), "a.c"), [])

    def test_names_mean_what_they_do_to_a_browser(self):
        for name, encoding, text in [
            ("shift_jis", "cp932", "\\~①"), ("x-sjis", "cp932", "\\"), ("euc-kr", "cp949", "똠\\"),
            ("gb2312", "gb18030", "喆😀"), ("iso-8859-1", "cp1252", "€“"), ("iso-8859-9", "cp1254", "€ğ"),
            ("tis-620", "cp874", "€ก"), ("x-mac-cyrillic", "mac_cyrillic", "я"), ("x-cp1250", "cp1250", "ť"),
            ("iso8859_15", "iso8859_15", "€"), ("iso-8859-8-i", "iso8859_8", "א"),
            ("ucs-2", "utf-16-le", "語"),
        ]:
            content = (text + "\n").encode(encoding)
            self.assertEqual(self.text_of("a.c", content, "--encoding", name), text + "\n", name)

    def test_an_undeclared_encoding_is_named_where_it_explains_a_fault(self):
        for name, encoding, text in [
            ("shift_jis", "cp932", JAPANESE), ("euc-jp", "euc_jp", JAPANESE),
            ("gbk", "gbk", "这是一个中文的名字"), ("big5", "big5", "這是一個中文的名字"),
            ("euc-kr", "euc_kr", "한국어변수이름"), ("windows-1251", "cp1251", "ключ_чтения"),
            ("koi8-r", "koi8_r", "время_вывода"), ("windows-1250", "cp1250", "chuť"),
        ]:
            self.write("a.py", f"{text} = 1\n".encode(encoding))
            self.assertIn(f"seems to be in {name},", self.detect("a.py")[0]["reasons"][-1])

    def test_a_true_fault_is_not_put_down_to_an_encoding(self):
        for content in ("a = b × c\n".encode("cp1252"), f'a = "{JAPANESE}\n'.encode("cp932"),
                        "déjà_été = 1 # ".encode() + b"\x9d\n"):
            self.assertTrue(self.findings(content, "a.py"))
            self.assertNotIn("seems", self.detect("a.py")[0]["reasons"][-1])

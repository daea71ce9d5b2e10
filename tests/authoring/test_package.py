"""`ropelight grammar package`. tests/editors installs what it makes."""

import json
import tarfile
import zipfile
from xml.etree import ElementTree

from grammar_case import GrammarCase, mode, rule

ODD = """a "b" 'c' \\ <d> & ${name} [e](f) é"""
PLUGIN = "dist/g.nvim"


class PackageCase(GrammarCase):
    def language(self, name="g", **keys):
        return self.grammar(rule("a"), name=name, **{"files": [f"*.{name}"], **keys})

    def package(self, *arguments, **options):
        return self.tool("package", *arguments, **options)

    def refused(self, *arguments):
        """The message, once it is sure that no file has changed."""
        before = self.tree(".")
        message = self.package(*arguments, status=2).stderr
        self.assertEqual(self.tree("."), before)
        return message

    def tree(self, folder):
        top = self.root / folder
        return {str(path.relative_to(top)): path.read_bytes() for path in top.rglob("*") if path.is_file()}

    def vsix(self, name="g-0.1.0"):
        with zipfile.ZipFile(self.root / f"dist/{name}.vsix") as archive:
            return {path: archive.read(path) for path in archive.namelist()}

    def tar(self, name="g-rope-mode-0.1.0"):
        with tarfile.open(self.root / f"dist/{name}.tar") as archive:
            return {each.name.removeprefix(name + "/"): archive.extractfile(each).read() for each in archive}

    def languages(self, *name):
        return json.loads(self.vsix(*name)["extension/package.json"])["contributes"]["languages"]


class Contents(PackageCase):
    def test_each_package_has_the_grammar_and_its_conventions(self):
        file = self.language(files=["*.g", "Gfile", "g-*.txt", ".g/*.conf"], aliases=["G"],
                             comments={"line": "--", "block": ["{-", "-}"]},
                             brackets=[["(", ")"], ["do", "od"]])
        self.assertEqual(self.package(file).stdout,
                         "Wrote dist/g-0.1.0.vsix\nWrote dist/g.nvim\nWrote dist/g-rope-mode-0.1.0.tar\n")
        vsix, plugin, tar = self.vsix(), self.tree(PLUGIN), self.tar()
        copies = vsix["extension/grammars/g.json"], plugin["ropelight/grammars/g.json"]
        self.assertEqual({*copies, tar["grammars/g.json"]}, {(self.root / file).read_bytes()})
        self.assertEqual(self.languages(), [{
            "id": "g", "aliases": ["G"], "extensions": [".g"], "filenames": ["Gfile"],
            "filenamePatterns": ["g-*.txt", "**/.g/*.conf"], "configuration": "./languages/g.json"}])
        settings = json.loads(vsix["extension/languages/g.json"])
        self.assertEqual(settings["comments"], {"lineComment": "--", "blockComment": ["{-", "-}"]})
        self.assertEqual(settings["brackets"], [["(", ")"], ["do", "od"]])
        self.assertEqual(settings["autoClosingPairs"], [["(", ")"]])
        self.assertIn(b"commentstring = '-- %s'", plugin["ftplugin/g.lua"])
        self.assertIn(b"matchpairs = '(:)'", plugin["ftplugin/g.lua"])
        self.assertIn(b"['.*/%.g/[^/]*%.conf']", plugin["ftdetect/g.lua"])
        self.assertIn(rb"""("/g-[^/]*\\.txt\\'" . g-rope-mode)""", tar["g-rope-mode.el"])

    def test_only_the_editors_that_are_named(self):
        self.package("--editor", "emacs", "--editor", "vscode", self.language(), "-o", "new/folder")
        self.assertEqual(set(self.tree("new/folder")), {"g-0.1.0.vsix", "g-rope-mode-0.1.0.tar"})

    def test_what_is_extended_or_embedded_comes_too(self):
        self.grammar(rule("b"), name="base")
        self.grammar(rule("c"), name="guest")
        self.language("unrelated")
        guests = "guest", "json", "absent"
        modes = {name: mode(rule(">", pop=True), embed=name) for name in guests}
        openers = [rule(f"<{name}", push=name) for name in guests]
        done = self.package(self.grammar(*openers, modes=modes, files=["*.g"], extends="base"))
        self.assertIn("Took base.json too", done.stdout)
        self.assertIn('"absent" is neither bundled nor in the package', done.stderr)
        self.assertEqual(set(self.tree(PLUGIN + "/ropelight/grammars")),
                         {"base.json", "g.json", "guest.json"})
        self.assertEqual([language["id"] for language in self.languages()], ["g"])
        found = self.tokens("--grammars", PLUGIN + "/ropelight/grammars", "--language", "g", "-",
                            stdin=b"<guestc>")
        self.assertEqual([each["token"] for each in found if "c" in each["text"]], ["keyword"])

    def test_a_compiled_grammar(self):
        (self.root / "compiled").mkdir()
        self.tool("compile", self.language(), "-o", "compiled/g.rlg")
        self.package("compiled/g.rlg")
        self.assertEqual(self.tar()["grammars/g.rlg"], (self.root / "compiled/g.rlg").read_bytes())

    def test_several_languages_need_a_name_and_no_order(self):
        files = self.language("one"), self.language("two")
        self.assertIn("--name", self.refused(*files))
        self.package(*files, "--name", "both")
        self.package(*reversed(files), "--name", "both", "-o", "again")
        self.assertEqual([language["id"] for language in self.languages("both-0.1.0")], ["one", "two"])
        self.assertEqual(self.tree("dist"), self.tree("again"))

    def test_files_as_people_save_them(self):
        source = (self.root / self.language()).read_text()
        forms = ("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")
        for encoding, end in forms:
            self.write("g.json", source.replace("\n", end).encode(encoding))
            self.write("paper", f"é{end}b".encode(encoding))
            self.package("g.json", "--readme", "paper", "--license", "paper", "-o", encoding)
            self.assertEqual(self.tree(encoding), self.tree("utf-8"), encoding)
        for paper in "README.md", "LICENSE.txt":
            self.assertEqual(self.tree("utf-8/g.nvim")[paper], "é\nb".encode())

    def test_what_cannot_be_packaged(self):
        self.assertIn("bundled", self.refused("json"))
        self.assertIn("absent.json", self.refused("absent.json"))
        self.assertIn("broken.json:", self.refused(self.grammar(rule("("), name="broken")))
        self.assertIn("absent.md", self.refused(self.language(), "--readme", "absent.md"))
        self.write("other/g.json", json.dumps({"name": "G", "modes": {"main": mode(rule("z"))}}))
        self.assertIn("only one", self.refused("g.json", "other/g.json"))


class OddText(PackageCase):
    def test_text_stays_text(self):
        file = self.language(files=["it's \"x\".g"], comments={"line": "'\\\""})
        self.package(file, "--title", ODD, "--description", ODD)
        vsix, plugin, tar = self.vsix(), self.tree(PLUGIN), self.tar()
        manifest = json.loads(vsix["extension/package.json"])
        xml = ElementTree.fromstring(vsix["extension.vsixmanifest"])
        self.assertEqual([manifest["displayName"], manifest["description"], *self.languages()[0]["aliases"],
                          xml.findtext(".//{*}DisplayName"), xml.findtext(".//{*}Description")], [ODD] * 5)
        self.assertEqual(json.loads(vsix["extension/languages/g.json"])["comments"], {"lineComment": "'\\\""})
        self.assertIn(r"\\ \<d\> \& \${name} \[e\](f) é", plugin["README.md"].decode())
        self.assertIn(rb"""['it\'s "x".g']""", plugin["ftdetect/g.lua"])
        self.assertIn(rb"""commentstring = '\'\\" %s'""", plugin["ftplugin/g.lua"])
        for library in "g-rope-mode.el", "g-rope-mode-pkg.el":
            self.assertIn(r'''"a \"b\" 'c' \\ <d> & ${name} [e](f) é"''', tar[library].decode())

    def test_a_name_that_is_no_id_needs_an_alias(self):
        for name in "C+-", "../up", "é", "1st":
            source = {"name": name, "files": ["*.g"], "modes": {"main": mode(rule("a"))}}
            self.write("odd.json", json.dumps(source))
            self.assertRegex(self.refused("odd.json"), r"odd\.json.*(aliases|name)")
        self.write("odd.json", json.dumps({**source, "name": "C+-", "aliases": ["c+", "c_pm"]}))
        self.package("odd.json")
        language, = self.languages("c-pm-0.1.0")
        self.assertEqual((language["id"], language["aliases"]), ("c_pm", ["C+-"]))

    def test_the_longest_names_fit_the_archives(self):
        name, version = "n" * 64, ".".join(["9" * 9] * 3)
        self.package(self.language(name), "--version", version)
        self.assertIn(f"grammars/{name}.json", self.tar(f"{name}-rope-mode-{version}"))

    def test_bad_details(self):
        file = self.language()
        for option, value in (("--name", "../up"), ("--name", "Upper"), ("--name", "ropelight"),
                              ("--version", "1.0"), ("--version", "1.0.0\n"), ("--publisher", 'a"b'),
                              ("--title", "two\nlines"), ("--description", b"\xff"), ("--editor", "ed")):
            self.assertIn(option, self.refused(file, option, value), value)


class MakingAgain(PackageCase):
    def test_earlier_files_are_replaced_or_removed_and_others_stay(self):
        self.package(self.language(), self.language("gone"), "--name", "g")
        for path, content in self.tree(PLUGIN).items():  # As Git may check them out.
            self.write(f"{PLUGIN}/{path}", content.replace(b"\n", b"\r\n"))
        own = {".git/HEAD": b"head", "README.md": b"mine", "ftplugin/mine.lua": b"--"}
        for path, content in own.items():
            self.write(f"{PLUGIN}/{path}", content)
        file = self.language(comments={"line": "#"})
        for _ in range(2):
            self.assertIn("Kept your own dist/g.nvim/README.md\n", self.package(file).stdout)
        self.package(file, "-o", "fresh")
        found, fresh = self.tree("dist"), self.tree("fresh")
        del found["g.nvim/.ropelight-package"], fresh["g.nvim/.ropelight-package"]
        self.assertEqual(found, {**fresh, **{f"g.nvim/{path}": content for path, content in own.items()}})

    def test_a_changed_or_foreign_file_stops_it(self):
        file = self.language()
        self.package(file)
        for path in "g.nvim/ftplugin/g.lua", "g-0.1.0.vsix", "g-rope-mode-0.1.0.tar":
            mine = self.write(f"dist/{path}", "mine")
            self.assertIn(path, self.refused(file, "--title", "New"))
            mine.unlink()

    def test_a_changed_file_that_is_no_longer_needed_stays(self):
        self.package(self.language(), self.language("gone"), "--name", "g")
        changed = self.write(f"{PLUGIN}/ftplugin/gone.lua", "mine")
        self.package("g.json")
        self.assertEqual(changed.read_text(), "mine")

    def test_the_list_of_files_reaches_nothing_outside(self):
        self.package(self.language())
        inventory = self.root / PLUGIN / ".ropelight-package"
        inventory.write_text(inventory.read_text().replace("ropelight/grammars/g.json", "../../g.json"))
        self.package("g.json")
        self.assertTrue((self.root / "g.json").exists())

    def test_a_file_in_the_place_of_a_folder(self):
        self.write("taken", "mine")
        self.write(f"{PLUGIN}/ftplugin", "mine")
        for folder in "taken", "dist":
            self.assertIn(f"cannot write the package into {folder}",
                          self.refused(self.language(), "-o", folder))

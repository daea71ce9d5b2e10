"""`ropelight/packages`, by which an editor names the grammars of its packages."""
import json

from client import ServerTest, eventually


class Packages(ServerTest):
    def package(self, name, token):
        folder = self.folder()
        modes = {"main": {"rules": [{"match": ".+", "token": token}]}}
        (folder / "a.json").write_text(json.dumps({"name": name, "files": [f"*.{name}"], "modes": modes}))
        return folder.as_uri()

    def test_they_come_and_go_and_the_user_overrides_them(self):
        client = self.opened("1")
        self.assertIs(client.capabilities["experimental"]["ropelight"]["packages"], True)
        client.open("file:///a.knot", "1", "plaintext")
        folders = [self.package("knot", "string"), self.package("knot", "type") + "/",
                   self.package("toy", "string"), self.folder().as_uri() + "/absent"]
        client.notify("ropelight/packages", {"folders": folders})
        eventually(lambda: client.types("file:///a.knot") == ["type"])
        self.assertEqual(client.types(self.URI), ["number"])
        client.notify("ropelight/packages", {"folders": []})
        eventually(lambda: client.language("file:///a.knot") is None)

    def test_a_client_over_tcp_cannot_have_them_read(self):
        client = self.connect(self.server("--listen", "0")).initialize()
        self.assertNotIn("packages", client.capabilities["experimental"]["ropelight"])
        client.notify("ropelight/packages", {"folders": [self.package("knot", "string")]})
        self.assertNotIn("knot", [language["name"] for language in client.request("ropelight/languages")])

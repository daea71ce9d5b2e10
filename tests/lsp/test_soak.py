"""Many edits over many documents end with the right tokens and flat memory.

ROPELIGHT_SOAK_EDITS sets their number; the suite runs a short soak. For the long one, in this folder:

    ROPELIGHT=../../build/release/bin/ropelight ROPELIGHT_SOAK_EDITS=1000000 python3 -m unittest test_soak
"""
import os
import random
import sys

from client import IN_NODE, SANITIZED, ServerTest, apply_delta, edit, width

EDITS = int(os.environ.get("ROPELIGHT_SOAK_EDITS", 4000 if SANITIZED else 30_000))
DOCUMENTS = 100
LINES = 400
WORDS = ["if", "a", "call(", ")", "12", "+", " ", " ", '"é😀"', "# note", "/* c */"] * 20 + ["/*", "*/", "`",
                                                                                            "@"]


class Soak(ServerTest):
    def test_soak(self):
        rng, server = random.Random(1), self.server()
        client = server.client().initialize()

        def words(count):
            return "".join(rng.choices(WORDS, k=count))

        texts = {f"file:///soak/{n}.toy": [words(10) for _ in range(LINES)] for n in range(DOCUMENTS)}
        uris, results, arrays, memory = list(texts), {}, {}, []
        for uri, lines in texts.items():
            client.open(uri, "\n".join(lines))
            results[uri] = client.full(uri)
            arrays[uri] = results[uri]["data"]

        def catch_up(uri):
            results[uri] = client.delta(uri, results[uri])
            apply_delta(arrays[uri], results[uri]["edits"])
            client.unclaimed.clear()

        for count in range(10, EDITS + 1, 10):
            lines = texts[uri := rng.choice(uris)]
            for _ in range(10):
                # It replaces the rest of a line and perhaps the next, so the text keeps its size.
                at = rng.randrange(len(lines) - 1)
                kept = lines[at][:rng.randrange(20)]
                removed, added = rng.choice([(0, 0)] * 4 + [(0, 1) if len(lines) < LINES else (1, 0)])
                new = [words(6)] + [words(10)] * added
                client.change(uri, edit(at, width(kept, "utf-16"), at + removed, 9999, "\n".join(new)))
                lines[at:at + removed + 1] = [kept + new[0]] + new[1:]
            catch_up(uri)
            client.tokens(uri, at, 0, at + 5, 0)
            if count % (EDITS // 100 * 10) == 0:
                memory.append(server.resident_bytes())

        for uri, lines in texts.items():
            catch_up(uri)
            client.open("x:fresh", "\n".join(lines))
            self.assertTrue(arrays[uri] == client.full("x:fresh")["data"], uri)
        print(f"{EDITS} edits; resident MB at each tenth:", *(f"{size / 1e6:.1f}" for size in memory),
              file=sys.stderr)
        if not SANITIZED and not IN_NODE:
            self.assertLess(memory[-1], 1.15 * memory[4])

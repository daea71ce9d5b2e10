// The imports of wasm/command/loop.cpp and serve.cpp: timers, and the ways to reach a client.
import { createConnection, createServer, type NetConnectOpts } from "node:net";
import type { Readable, Writable } from "node:stream";
import type { Heap } from "../heap.js";
import { codeOf } from "./errors.js";

export interface ServerExports {
  resume(continuation: number, size: number): void;
  acceptClient(streams: number, peer: number): void;
  logEvent(text: number, size: number): void;
}

interface Service {
  listen?: string;
  pipe?: string;
  port?: number;
}

interface Streams {
  input: Readable;
  output: Writable;
  /** The read that waits for input. */
  reading?: { space: number; room: number; then: number };
}

/** As lsp::Peer. */
const peers = { parent: 0, starter: 1, stranger: 2 };
const loopback = "127.0.0.1";
const longestSocketName = process.platform === "win32" ? Infinity : process.platform === "linux" ? 107 : 103;
const failed = -1;

function fail(message: string): never {
  process.stderr.write(`ropelight: ${message}\n`);
  process.exit(2);
}

export class Server {
  isServing = false;
  private readonly open = new Map<number, Streams>();
  private accepted = 0;

  constructor(
    private readonly heap: Heap,
    private readonly exports: () => ServerExports,
  ) {}

  readonly imports = {
    startServing: (json: number, size: number) => {
      const service = JSON.parse(this.heap.text(json, size)) as Service;
      this.isServing = true;
      for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(0));
      setImmediate(() => {
        this.serve(service);
      });
    },
    stopServing: (status: number) => process.exit(status),

    resumeAfter: (milliseconds: number, then: number) => {
      const resume = () => {
        this.exports().resume(then, 0);
      };
      if (milliseconds > 0) setTimeout(resume, Math.ceil(milliseconds));
      else setImmediate(resume);
    },

    readSome: (number: number, space: number, room: number, then: number) => {
      const streams = this.open.get(number);
      if (streams) streams.reading = { space, room, then };
      queueMicrotask(() => {
        if (streams) this.read(streams);
        else this.exports().resume(then, failed);
      });
    },

    writeSome: (number: number, bytes: number, size: number, then: number) => {
      // The memory may grow before they have been written.
      this.open.get(number)?.output.write(this.heap.view(bytes, size).slice(), (error) => {
        this.exports().resume(then, error ? failed : size);
      });
    },

    closeStreams: (number: number) => {
      this.open.get(number)?.input.destroy();
      this.open.delete(number);
    },

    isAlive(id: number) {
      try {
        return process.kill(id, 0);
      } catch (error) {
        return codeOf(error) === "EPERM";
      }
    },

    spellTime: (to: number) => {
      const local = new Date(Date.now() - new Date().getTimezoneOffset() * 60_000);
      Buffer.from(local.toISOString().replace("T", " ").replace("Z", "\0")).copy(this.heap.view(to, 32));
    },
  };

  private serve({ listen, pipe, port }: Service): void {
    if (listen !== undefined) this.listen(listen);
    else if (port !== undefined) this.dial(`port ${String(port)}`, { port, host: loopback, noDelay: true });
    else if (pipe !== undefined) this.dial(pipe, { path: pipe });
    else {
      this.log("serving on standard input and output");
      this.accept({ input: process.stdin, output: process.stdout }, peers.parent);
    }
  }

  private listen(address: string): void {
    const [, host = "", port = ""] = /^(?:\[?(.*?)\]?:)?(\d+)$/.exec(address) ?? [];
    if (port === "" || Number(port) > 65535) fail(`cannot listen on ${address}: expected HOST:PORT or PORT`);
    const listener = createServer({ allowHalfOpen: true, noDelay: true, keepAlive: true }, (socket) => {
      this.accept({ input: socket, output: socket }, peers.stranger);
    });
    listener.on("error", (error) => listener.listening || fail(`cannot listen on ${address}: ${error.message}`));
    listener.listen(Number(port), host === "" || host === "localhost" ? loopback : host, () => {
      const bound = listener.address() as { address: string; port: number };
      const name = bound.address.includes(":") ? `[${bound.address}]` : bound.address;
      this.log(`listening on ${name}:${String(bound.port)}`);
    });
  }

  private dial(name: string, place: NetConnectOpts): void {
    const refused = (error: Error) =>
      fail(`cannot connect to ${name}, where the client should be listening: ${error.message}`);
    // Node would cut the name short, and connect to whatever has that one.
    if ("path" in place && Buffer.byteLength(place.path) > longestSocketName)
      refused(new Error("the name is too long"));
    const socket = createConnection({ ...place, allowHalfOpen: true }, () => {
      socket.off("error", refused);
      this.log(`connected to ${JSON.stringify(name)}`);
      this.accept({ input: socket, output: socket }, peers.starter);
    }).on("error", refused);
  }

  private accept(streams: Streams, peer: number): void {
    for (const event of ["readable", "end", "close", "error"]) {
      streams.input.on(event, () => {
        this.read(streams);
      });
    }
    // The write that failed is told too.
    streams.output.on("error", () => undefined);
    this.open.set(++this.accepted, streams);
    this.exports().acceptClient(this.accepted, peer);
  }

  private read(streams: Streams): void {
    if (!streams.reading) return;
    const {
      input,
      reading: { space, room, then },
    } = streams;
    const bytes = (input.readableLength > room ? input.read(room) : input.read()) as Buffer | null;
    if (!bytes && input.readable) return;
    delete streams.reading;
    this.exports().resume(then, bytes ? bytes.copy(this.heap.view(space, room)) : failed);
  }

  private log(event: string): void {
    const text = this.heap.copy(event);
    this.exports().logEvent(...text);
    this.heap.release(text[0]);
  }
}

// The imports of wasm/command/system.cpp. Paths stay bytes, since a file's name need not be UTF-8.
import * as fs from "node:fs";
import type { Heap } from "../heap.js";
import { attempt, errno } from "./errors.js";

const isWindows = process.platform === "win32";
const { O_APPEND, O_CREAT, O_EXCL, O_RDONLY, O_RDWR, O_TRUNC, O_WRONLY } = fs.constants;

/** The module knows only POSIX paths, so `C:\a` is `/C:/a` to it. It puts a folder before any other `C:`. */
const toModule = (path: Buffer) =>
  isWindows
    ? Buffer.from(
        path
          .toString()
          .replaceAll("\\", "/")
          .replace(/^(?=\w:)/, "/"),
      )
    : path;
const toSystem = (path: Buffer) => (isWindows ? path.toString().replace(/^.*\/(\w:)(?:[/\\]|$)/, "$1/") : path);

/** The `d_type` of the C library: folder, link, file, or else pipe. */
const typeOf = (entry: fs.Dirent) => (entry.isDirectory() ? 4 : entry.isSymbolicLink() ? 10 : entry.isFile() ? 8 : 1);

export function fileImports(heap: Heap) {
  const pathAt = (address: number) => toSystem(Buffer.from(heap.terminated(address)));
  const write = (bytes: Buffer, address: number, room: number) => bytes.copy(heap.view(address, room));

  return {
    openFile(path: number, access: number, ...asked: number[]) {
      const flags = [O_CREAT, O_EXCL, O_TRUNC, O_APPEND].filter((_, index) => asked[index]);
      const mode = [O_RDONLY, O_WRONLY][access] ?? O_RDWR;
      return attempt(() =>
        fs.openSync(
          pathAt(path),
          flags.reduce((all, flag) => all | flag, mode),
        ),
      );
    },

    statusOf: (path: number, descriptor: number, followsLinks: number, to: number) =>
      attempt(() => {
        // Most of the files that the program asks about are not there, and an exception is slow.
        const stat = followsLinks ? fs.statSync : fs.lstatSync;
        const status = path === 0 ? fs.fstatSync(descriptor) : stat(pathAt(path), { throwIfNoEntry: false });
        if (!status) return -errno("ENOENT");
        const numbers = Float64Array.of(status.mode, status.size, status.mtimeMs, status.dev, status.ino);
        write(Buffer.from(numbers.buffer), to, numbers.byteLength);
        return 0;
      }),

    listFolder: (path: number, to: number) =>
      attempt(() => {
        const entries = fs.readdirSync(pathAt(path), { withFileTypes: true, encoding: "buffer" as BufferEncoding });
        const parts = entries.flatMap((entry) => [Buffer.of(typeOf(entry)), Buffer.from(entry.name), Buffer.of(0)]);
        const [block, size] = heap.copy(Buffer.concat(parts));
        heap.words(to, 1)[0] = block;
        return size;
      }),

    readLink: (path: number, to: number, room: number) =>
      attempt(() => write(toModule(fs.readlinkSync(pathAt(path), "buffer")), to, room)),

    workingFolder: (to: number, room: number) =>
      attempt(() => {
        const path = toModule(Buffer.concat([fs.realpathSync.native(".", "buffer"), Buffer.of(0)]));
        return path.length > room ? -errno("ERANGE") : write(path, to, room);
      }),

    renameFile: (from: number, to: number) =>
      attempt(() => {
        fs.renameSync(pathAt(from), pathAt(to));
      }),
    removeFile: (path: number, isFolder: number) =>
      attempt(() => {
        (isFolder ? fs.rmdirSync : fs.unlinkSync)(pathAt(path));
      }),
    makeFolder: (path: number) =>
      attempt(() => {
        fs.mkdirSync(pathAt(path));
      }),
    changeMode: (path: number, mode: number) =>
      attempt(() => {
        fs.chmodSync(pathAt(path), mode);
      }),

    fillRandomly(to: number, size: number) {
      // It only names temporary files, which are opened exclusively.
      heap.view(to, size).forEach((_, index, bytes) => (bytes[index] = Math.random() * 256));
      return 0;
    },
  };
}

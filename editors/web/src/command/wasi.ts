// The part of WASI that Emscripten's C library uses. Node's own has descriptors apart from those of node:fs.
import { closeSync, readSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import type { Heap } from "../heap.js";
import { attempt, errno } from "./errors.js";

const pause = new Int32Array(new SharedArrayBuffer(4));

/** A standard stream may have been left non-blocking by whoever shares it. */
function patiently(action: () => number): number {
  for (;;) {
    const result = attempt(action);
    if (result !== -errno("EAGAIN")) return result;
    Atomics.wait(pause, 0, 0, 1);
  }
}

export function wasiImports(heap: Heap) {
  const variables = Object.entries(process.env).map(([name, value = ""]) => Buffer.from(`${name}=${value}\0`));

  /** Moves some of the bytes of the first stretch that is not empty, which is all that WASI asks. */
  const transfer = (move: (descriptor: number, bytes: Uint8Array) => number) => {
    return (descriptor: number, stretches: number, count: number, moved: number) => {
      const words = heap.words(stretches, 2 * count);
      const index = words.findIndex((size, at) => at % 2 === 1 && size > 0);
      const result =
        index < 0 ? 0 : patiently(() => move(descriptor, heap.view(words[index - 1] ?? 0, words[index] ?? 0)));
      heap.words(moved, 1)[0] = Math.max(result, 0);
      return Math.max(-result, 0);
    };
  };

  return {
    fd_read: transfer(readSync),
    fd_write: transfer(writeSync),
    fd_seek: () => errno("ESPIPE"),
    fd_close: (descriptor: number) =>
      -attempt(() => {
        closeSync(descriptor);
      }),
    /** It is asked only whether a stream is a terminal, which WASI calls a character device. */
    fd_fdstat_get(descriptor: number, to: number) {
      heap.view(to, 1)[0] = isatty(descriptor) ? 2 : 0;
      return 0;
    },

    environ_sizes_get(count: number, size: number) {
      heap.words(count, 1)[0] = variables.length;
      heap.words(size, 1)[0] = variables.reduce((sum, each) => sum + each.length, 0);
      return 0;
    },
    environ_get(pointers: number, to: number) {
      variables.forEach((variable, index) => {
        heap.words(pointers, variables.length)[index] = to;
        to += variable.copy(heap.view(to, variable.length));
      });
      return 0;
    },

    clock_time_get(clock: number, _precision: bigint, to: number) {
      const nanoseconds = clock === 0 ? BigInt(Date.now()) * 1_000_000n : process.hrtime.bigint();
      heap.view(to, 8).set(new Uint8Array(BigUint64Array.of(nanoseconds).buffer));
      return 0;
    },
    proc_exit: (status: number) => process.exit(status),
  };
}

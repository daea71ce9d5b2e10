// The page's handle on an engine in a worker.
import { type ProxyMarked, type Remote, wrap } from "comlink";
import type { Engine } from "./worker";

export type RemoteEngine = Remote<Engine>;

export function startEngine(): Promise<RemoteEngine> {
  const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  return new Promise((resolve, reject) => {
    worker.addEventListener("error", () => {
      reject(new Error("The engine could not be started."));
    });
    wrap<() => Promise<Engine & ProxyMarked>>(worker)().then(resolve, reject);
  });
}

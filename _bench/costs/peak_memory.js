import { once } from "node:events";
import process from "node:process";
import {
  isMainThread,
  parentPort,
  Worker,
  workerData,
} from "node:worker_threads";

const residentKb = () => process.memoryUsage.rss() / 1024;
const highWaterKb = () => process.resourceUsage().maxRSS;

/**
 * The most bytes that the process held during `work`, above what it held before.
 * The system's high-water mark may date from making the input, so a thread also takes samples.
 */
export async function peakMemoryOf(work) {
  const peakKb = new Int32Array(new SharedArrayBuffer(4));
  const sampler = new Worker(new URL(import.meta.url), { workerData: peakKb });
  try {
    await once(sampler, "message");
    globalThis.gc();
    // Freed pages go back to the system in the background.
    await new Promise((resolve) => setTimeout(resolve, 50));
    const before = residentKb(), mark = highWaterKb();
    Atomics.store(peakKb, 0, 0);
    work();
    const peak = highWaterKb() > mark
      ? highWaterKb()
      : Math.max(Atomics.load(peakKb, 0), residentKb());
    return Math.max(0, peak - before) * 1024;
  } finally {
    await sampler.terminate();
  }
}

if (!isMainThread) {
  setInterval(() => {
    const seen = Atomics.load(workerData, 0);
    Atomics.compareExchange(workerData, 0, seen, Math.max(seen, residentKb()));
  }, 1);
  parentPort.postMessage("started");
}

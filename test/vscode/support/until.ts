import { setTimeout as pause } from "node:timers/promises";

/** Generous, because it is spent only when something is wrong. */
export const PATIENCE_MS = 60_000;

type Found<Value> = Exclude<Awaited<Value>, undefined | null | false>;

/** The first value of `look` that is not undefined, null or false. */
export async function until<Value>(
  what: string | (() => string),
  look: () => Value,
  patienceMs = PATIENCE_MS,
): Promise<Found<Value>> {
  for (const deadline = Date.now() + patienceMs; Date.now() < deadline; await pause(100)) {
    const value = await look();
    if (value !== undefined && value !== null && value !== false) return value as Found<Value>;
  }
  throw new Error(`Gave up waiting for ${typeof what === "string" ? what : what()}`);
}

/** Repeats `check` until it stops throwing; after that long, its last failure is the test's. */
export async function eventually<Value>(check: () => Value): Promise<Awaited<Value>> {
  for (const deadline = Date.now() + PATIENCE_MS; ; await pause(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

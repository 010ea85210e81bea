// Left alone, V8 lets garbage take several times the memory that the server needs. The editor chooses Node's
// command line, so the limits are set from inside.
import { getHeapSpaceStatistics, setFlagsFromString } from "node:v8";

/** Both halves of the young generation. Much less, and most of an analysis is copied about while it is made. */
const YOUNG_BYTES = 16 * 1024 ** 2;
const OLD_GROWTH_PERCENT = 30;

// The young generation is so small that waking helper threads costs more than they save.
setFlagsFromString("--no-parallel-scavenge");

let mayGrow: boolean | undefined;

/** Call it after each piece of work: a running V8 takes no ceiling for the young generation, only a rate of growth. */
export function restrainHeap(): void {
  const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space");
  const isSmall = (young?.space_size ?? 0) <= YOUNG_BYTES / 2;
  if (isSmall === mayGrow) return;
  mayGrow = isSmall;
  setFlagsFromString(`--semi-space-growth-factor=${isSmall ? 2 : 1} --heap-growing-percent=${OLD_GROWTH_PERCENT}`);
}

// `npm run fuzz -- [--seconds 300] [--seed N]`: the readers' property test for longer, then far larger floods.
import { parseArgs } from "node:util";
import { assertSurvives, fuzz } from "./property";
import { FILE_NAMES, flooded, TOKENS } from "./texts";

const { values } = parseArgs({
  options: {
    seconds: { type: "string", default: "300" },
    seed: { type: "string" },
    flood: { type: "string", default: "20000" },
  },
});
const seed = Number(values.seed ?? Date.now() % 2 ** 31);
const deadline = Date.now() + Number(values.seconds) * 1000;
const BATCH = 2000;

let batches = 0;
console.log(`seed ${seed}`);
while (Date.now() < deadline) fuzz({ seed: seed + batches++, numRuns: BATCH });
console.log(`${batches * BATCH} damaged files survived`);

const floods = FILE_NAMES.flatMap((file) =>
  TOKENS.map((token) => {
    const started = performance.now();
    try {
      assertSurvives({ file, text: flooded(file, token, Number(values.flood)) }, { fixes: false });
    } catch (error) {
      console.error(`${file} with ${JSON.stringify(token)}:`, error);
      process.exitCode = 1;
    }
    return { file, token: JSON.stringify(token), ms: Math.round(performance.now() - started) };
  }),
);
console.log(`The slowest of ${floods.length} floods of ${values.flood} tokens:`);
console.table(floods.sort((a, b) => b.ms - a.ms).slice(0, 15));

// `npm run bench [-- NAME…]`: measures the speed goals side by side, and prints the table of docs/performance.md.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { againstShellCheck, packageSize, scaling, startUp } from "./command-line";
import { latency, memory } from "./editing";
import type { Row } from "./measure";
import { recommending } from "./recommending";

const BENCHMARKS: Readonly<Record<string, (root: string) => Row[] | Promise<Row[]>>> = {
  latency,
  start: startUp,
  shellcheck: againstShellCheck,
  scaling,
  recommend: recommending,
  memory,
  package: packageSize,
};

async function main(names: readonly string[]): Promise<void> {
  // Reading certificates slows every start of Node, which would flatter the ratios.
  delete process.env.NODE_EXTRA_CA_CERTS;
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "sparksize-bench-"));
  console.log(`${os.cpus().length} × ${os.cpus()[0]?.model}, Node ${process.versions.node}\n`);
  console.log("| Measure | Result | Goal | Met |\n| --- | --- | --- | --- |");
  try {
    for (const name of names.length > 0 ? names : Object.keys(BENCHMARKS)) {
      const benchmark = BENCHMARKS[name];
      if (!benchmark)
        throw new Error(`There is no benchmark "${name}". There are: ${Object.keys(BENCHMARKS).join(", ")}.`);
      for (const { measure, result, goal, met } of await benchmark(root)) {
        console.log(`| ${measure} | ${result} | ${goal} | ${met ? "yes" : "no"} |`);
        if (!met) process.exitCode = 1;
      }
    }
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exit(2);
});

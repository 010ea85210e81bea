// Run by the build with a typical command line: it keeps the bytecode that the CLI compiles on the way.
import v8 from "node:v8";
import cli from "../../dist/cli.js";

// The cache remembers which functions got machine code, and every run would then spend milliseconds on making it again.
const { setFlagsFromString } = v8;
setFlagsFromString("--no-sparkplug");

// A cache serves only the flags that it is saved under, and a run loads it under the defaults.
v8.setFlagsFromString = () => {};
process.on("exit", () => setFlagsFromString("--sparkplug"));

cli.launch({ saveCache: true });

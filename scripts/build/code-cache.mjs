// Run by the build with a typical command line: it keeps the bytecode that the CLI compiles on the way.
import cli from "../../dist/cli.js";

cli.launch({ saveCache: true });

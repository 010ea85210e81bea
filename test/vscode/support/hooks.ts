// Imported by every window's suite.
import { join } from "node:path";
import { tidy } from "./files";
import { order } from "./order";
import { screen } from "./screen";

afterEach(async function () {
  if (this.currentTest?.state === "failed") {
    const name = this.currentTest.fullTitle().replace(/\W+/g, "-");
    await (await screen()).screenshot({ path: join(order.root, ".cache/vscode-failures", `${name}.png`) });
  }
  await tidy();
});

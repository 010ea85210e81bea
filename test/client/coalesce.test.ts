import assert from "node:assert/strict";
import { setImmediate as turn } from "node:timers/promises";
import { coalesced } from "../../client/coalesce";

describe("a coalesced task", () => {
  it("runs once more for any number of calls that arrive meanwhile, even after a failure", async () => {
    let runs = 0;
    const errors: unknown[] = [];
    const task = async () => {
      if (++runs === 1) throw "first";
    };
    const call = coalesced(task, (error) => errors.push(error));
    for (let calls = 0; calls < 5; calls++) call();
    await turn();
    assert.deepEqual({ runs, errors }, { runs: 2, errors: ["first"] });
  });
});

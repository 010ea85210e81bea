import assert from "node:assert/strict";
import { describeDisagreement, replay } from "./replay/disagreements";
import { loadTopics } from "./topics";

const SHOWN = 10;

describe("the recorded answers of real Spark", () => {
  for (const topic of loadTopics()) {
    it(`agree with SparkSize on ${topic.name}`, () => {
      const { trials, disagreements } = replay(topic);
      assert.ok(trials > 0, "The topic has no answers.");
      const shown = disagreements.slice(0, SHOWN).map(describeDisagreement).join("\n");
      const all = `npm run test:spark -- --replay ${topic.name}`;
      assert.equal(disagreements.length, 0, `${disagreements.length} disagreements (see ${all}):\n${shown}`);
    });
  }
});

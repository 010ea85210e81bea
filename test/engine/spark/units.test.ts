import assert from "node:assert/strict";
import { parseBoolean, parseBytes, parseDouble, parseInteger, parseMillis } from "../../../shared/spark/units";

const MiB = 2 ** 20;

function assertRefuses(parse: (text: string) => unknown, texts: string[]) {
  assert.deepEqual(
    texts.filter((text) => parse(text) !== undefined),
    [],
  );
}

describe("Spark's units", () => {
  it("reads a size in any case, with or without the b", () => {
    for (const text of ["4g", "4G", "4gb", "4GB", "4096m", "4194304k", "4294967296b", " 4g "]) {
      assert.equal(parseBytes(text, "B", "3.5"), 4096 * MiB, text);
    }
  });

  it("counts a bare size in the key's unit", () => {
    assert.equal(parseBytes("2", "B", "3.5"), 2);
    assert.equal(parseBytes("2", "MiB", "3.5"), 2 * MiB);
    assert.equal(parseBytes("-1", "B", "3.5"), -1);
  });

  it("reads binary suffixes from 4.2", () => {
    assert.equal(parseBytes("4Gi", "B", "4.1"), undefined);
    assert.equal(parseBytes("4Gi", "B", "4.2"), 4096 * MiB);
    assert.equal(parseBytes("4MiB", "B", "4.3"), 4 * MiB);
  });

  it("refuses other sizes", () => {
    const texts = ["", "g", "1.5g", "4 g", "+4g", "4gigs", "4bi", "4e", "4g\u00a0", "9223372036854775808", "9000000p"];
    assertRefuses((text) => parseBytes(text, "B", "4.3"), texts);
  });

  it("reads times", () => {
    const read = ["250us", "5ms", "5S", "2m", "2min", "1h", "1d", "-1", "7"].map((text) => parseMillis(text, "s"));
    assert.deepEqual(read, [0.25, 5, 5000, 120_000, 120_000, 3_600_000, 86_400_000, -1000, 7000]);
    assertRefuses((text) => parseMillis(text, "s"), ["", "10mins", "600sec", "1.5h", "5 s", "5ns", "+5s"]);
  });

  it("reads whole numbers within Java's bounds", () => {
    assert.deepEqual(
      ["+2", "007", "-3", "2147483647"].map((text) => parseInteger(text)),
      [2, 7, -3, 2 ** 31 - 1],
    );
    assertRefuses(parseInteger, ["", "2.0", "1e3", "0x10", "1,000", "2147483648"]);
    assert.equal(parseInteger("2147483648", 64), 2 ** 31);
  });

  it("reads doubles as Java does", () => {
    assert.deepEqual([".5", "5e-1", "0.5f", "1.", "Infinity"].map(parseDouble), [0.5, 0.5, 0.5, 1, Infinity]);
    assertRefuses(parseDouble, ["", ".", "0,5", "20%", "infinity"]);
  });

  it("reads booleans in any case, and no synonyms", () => {
    assert.deepEqual(["True", " FALSE "].map(parseBoolean), [true, false]);
    assertRefuses(parseBoolean, ["", "yes", "1", "on"]);
  });
});

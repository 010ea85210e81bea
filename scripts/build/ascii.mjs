import { readFileSync, writeFileSync } from "node:fs";

/** An esbuild plugin. esbuild leaves regular expressions as written, and one character beyond ASCII doubles the source in V8's memory. */
export function asAscii(file) {
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return {
    name: "as ASCII",
    setup(build) {
      build.onEnd(({ errors }) => {
        if (errors.length === 0) writeFileSync(file, readFileSync(file, "utf8").replace(/[\u0080-\uffff]/g, escaped));
      });
    },
  };
}

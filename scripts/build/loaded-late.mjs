/** An esbuild plugin: imports of the package go to its own bundle in dist/, which is loaded when one of them is first used. */
export function loadedLate(name) {
  return {
    name: `load ${name} late`,
    setup(build) {
      build.onResolve({ filter: new RegExp(`^${name}$`) }, () => ({ path: name, namespace: "late" }));
      build.onResolve({ filter: /./, namespace: "late" }, ({ path }) => ({ path, external: true }));
      build.onLoad({ filter: /./, namespace: "late" }, async () => ({
        contents: `let loaded;
          for (const key of ${JSON.stringify(Object.keys(await import(name)))}) {
            Object.defineProperty(exports, key, { enumerable: true, get: () => (loaded ??= require("./${name}.js"))[key] });
          }`,
      }));
    },
  };
}

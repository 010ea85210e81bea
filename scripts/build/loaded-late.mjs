/**
 * An esbuild plugin. Imports of these packages go to bundles of their own in dist/, each loaded when one of its exports is
 * first used. `bundles` has the package of each bundle, by the bundle's name.
 */
export function loadedLate(bundles) {
  const bundleOf = (name) => Object.keys(bundles).find((bundle) => bundles[bundle] === name);
  return {
    name: "loaded late",
    setup(build) {
      build.onResolve({ filter: /./, namespace: "late" }, ({ path }) => ({ path, external: true }));
      build.onResolve({ filter: /^\w/ }, ({ path }) => (bundleOf(path) ? { path, namespace: "late" } : undefined));
      build.onLoad({ filter: /./, namespace: "late" }, async ({ path }) => ({
        contents: `let loaded;
          exports.__esModule = true;
          for (const key of ${JSON.stringify(Object.keys(await import(path)))}) {
            const get = () => (loaded ??= require("./${bundleOf(path)}.js"))[key] ?? (key === "default" ? loaded : undefined);
            Object.defineProperty(exports, key, { enumerable: true, get });
          }`,
      }));
    },
  };
}

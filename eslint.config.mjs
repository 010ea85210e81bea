import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

const forbid = (...patterns) => ({ "@typescript-eslint/no-restricted-imports": ["error", { patterns }] });

export default defineConfig(
  { ignores: ["dist", ".cache", ".vscode-test"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
    },
  },
  {
    files: ["**/*.mjs"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
  },
  {
    files: ["{client,server,shared,scripts}/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["shared/**"],
    rules: forbid({
      regex: "^(vscode|node:)|/(server|client)/",
      message: "The engine knows no editor and touches no disk.",
    }),
  },
  {
    files: ["server/**"],
    rules: forbid({ regex: "^vscode$|/client/", message: "The server runs outside VS Code." }),
  },
  {
    files: ["client/**"],
    rules: forbid(
      { regex: "/shared/", allowTypeImports: true, message: "The client computes nothing: ask the server." },
      { regex: "/server/(?!lsp/protocol$)", message: "The client and the server share only the protocol." },
    ),
  },
);

import type { PlanView, SettingView } from "../../../server/lsp/protocol";
import { button, h, section } from "./dom";

export function settingsSection({ settings }: PlanView): HTMLElement {
  const headings = ["Setting", "Value", "Source"].map((name) => h("th", { scope: "col" }, name));
  return section(
    "settings",
    "Effective settings",
    settings.length > 0 &&
      h("table.settings", {}, h("thead", {}, h("tr", {}, headings)), h("tbody", {}, settings.map(row))),
  );
}

function row({ key, value, source, location }: SettingView): HTMLElement {
  const link = { id: `source-${key}`, "aria-label": `${source}: go to where ${key} is set` };
  return h(
    "tr",
    {},
    h("th", { scope: "row" }, code(key)),
    value === undefined ? h("td.quiet", {}, "unknown") : h("td", {}, code(value)),
    location ? h("td", {}, button(".link", link, { kind: "reveal", location }, source)) : h("td.quiet", {}, source),
  );
}

/** Long keys and lists wrap after a dot or a comma rather than within a word. */
function code(text: string): HTMLElement {
  return h(
    "code",
    {},
    text.split(/(?<=[.,])(?=\D)/).map((piece) => [piece, h("wbr")]),
  );
}

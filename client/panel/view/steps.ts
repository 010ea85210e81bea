import type { PlanView } from "../../../server/lsp/protocol";
import { h, section } from "./dom";

export function stepsSection({ steps }: PlanView): HTMLElement {
  const items = steps.map(({ title, sum, result }) =>
    h(
      "li",
      {},
      h("span", {}, title),
      " ",
      h("strong", {}, result),
      sum.map((line) => h("p.sum", {}, line)),
    ),
  );
  return section("steps", "The HDInsight guide's steps", items.length > 0 && h("ol.steps", {}, items));
}

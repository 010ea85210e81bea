import {
  defaultInWords,
  linesInWords,
  linesKnowing,
  rangeInWords,
  typeInWords,
} from "../../../shared/explain/key-facts";
import { flagFor } from "../../../shared/readers/command/options";
import * as catalog from "../../../shared/spark/catalog";
import type { KeyFacts, LauncherOption, SparkLine } from "../../../shared/spark/catalog";
import { paragraphs, table, wrap } from "../terminal/layout";
import { stdout } from "../terminal/output";
import { printable } from "../terminal/printable";

const { bold, dim } = stdout.paint;

type Row = readonly [label: string, text: string | false | undefined];

/** Undefined if no line of Spark knows the key. */
export function keyPage(key: string, asked: SparkLine): string[] | undefined {
  const knowing = linesKnowing(key);
  const line = knowing.includes(asked) ? asked : (knowing.at(-1) ?? asked);
  const facts = catalog.keyFacts(key, line);
  const retirement = catalog.retirementOf(key, asked);
  const description = catalog.describeKey(key);
  if (!facts && !retirement && !description) return undefined;
  const instead = retirement?.replacement ? `; use ${retirement.replacement}` : "";
  return page(key, description, [
    ["Status", retirement && `${retirement.status} in Spark ${retirement.since}${instead}`],
    ...(facts ? factRows(key, facts, knowing) : []),
    ["Read by", facts && knowing.length < catalog.SPARK_LINES.length && `Spark ${linesInWords(knowing)}`],
    ["Docs", catalog.docsUrl(facts?.key ?? key, line)],
  ]);
}

export function optionPage({ name, aliases, takesValue, since, key }: LauncherOption, line: SparkLine): string[] {
  const own = page(name, catalog.describeOption(name), [
    ["Takes", takesValue ? "a value" : "no value"],
    ["Also", aliases.join(", ")],
    ["Since", since !== catalog.SPARK_LINES[0] && `Spark ${since}`],
    ["Sets", key],
  ]);
  return paragraphs([own, (key && keyPage(key, line)) || []]);
}

function page(title: string, description: string | undefined, rows: readonly Row[]): string[] {
  return [
    bold(printable(title)),
    ...(description ? wrap(description, stdout.columns, "  ") : []),
    "",
    ...table(rows.flatMap(([label, text]) => (text ? [[dim(label), printable(text)]] : []))),
  ];
}

function factRows(asked: string, facts: KeyFacts, lines: readonly SparkLine[]): Row[] {
  const { key, unit, choices, range, since, aliases } = facts;
  return [
    ["Now called", key !== asked && key],
    ["Type", typeInWords(facts)],
    ["Default", defaultInWords(asked, lines)],
    ["Values", choices && choices.join(", ") + (facts.orClassName ? ", or a class name" : "")],
    ["Range", range && rangeInWords(range, unit)],
    ["Flag", flagFor(key)?.name],
    ["Older names", aliases.filter((alias) => alias !== asked).join(", ")],
    ["Since", since && `Spark ${since}`],
  ];
}

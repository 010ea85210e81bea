import type { SparkLine } from "./lines";

export function describeKey(key: string): string | undefined {
  return void key;
}

export function describeOption(name: string): string | undefined {
  return void name;
}

export function docsUrl(key: string, line: SparkLine): string {
  return `https://spark.apache.org/docs/${line}.0/configuration.html#:~:text=${encodeURIComponent(key)}`;
}

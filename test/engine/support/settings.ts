// Shorthands for tests that are about one setting.
import type { Setup } from "./workspace";

export const CONF: Setup = { file: "spark-defaults.conf" };

export const submit = (options: string) => `spark-submit --master yarn ${options} app.jar`;
export const withConf = (pair: string) => submit(`--conf ${pair}`);
export const onSpark = (sparkVersion: string): Setup => ({ profile: { sparkVersion } });

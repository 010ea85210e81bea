import { toJsonSchema } from "@valibot/to-json-schema";
import { profileSchema } from "../../shared/profile/schema";

/** The profile's JSON Schema. The two `allow` keywords are VS Code's own. */
export function profileJsonSchema(): string {
  const { $schema, ...shape } = toJsonSchema(profileSchema);
  const schema = { $schema, title: "SparkSize profile", allowComments: true, allowTrailingCommas: true, ...shape };
  return JSON.stringify(schema, undefined, 2);
}

import type { Setting } from "../model/job";

export const MASK = "********";

/** Whether the key's value is a password, a secret key or a token. */
export function isSecretKey(key: string): boolean {
  return /(password|passwd|secret|secret\.?key|access\.?key|token)$/i.test(key);
}

/** A value as it may be shown: in messages, hovers, plans and reports. */
export function shownValue(key: string, value: string): string {
  return isSecretKey(key) ? MASK : value;
}

/** Hides these settings' secrets wherever they appear in a text. */
export function secretMasker(settings: readonly Setting[]): (text: string) => string {
  const secrets = new Set(settings.flatMap(({ key, value }) => (value && isSecretKey(key) ? [value] : [])));
  return (text) => [...secrets].reduce((masked, secret) => masked.replaceAll(secret, MASK), text);
}

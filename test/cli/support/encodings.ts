const utf16 = (text: string) => Buffer.from(text, "utf16le");
const HIGH_BYTES = Buffer.from(Array.from({ length: 128 }, (_, index) => 128 + index));

/** The forms in which people save a text. The legacy ones add a comment in their own code page. */
export const FORMS: Record<string, (text: string) => Buffer> = {
  "UTF-8 with emoji": (text) => Buffer.from(`${text}# 日本語 🚀`),
  "UTF-8 with a BOM": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16LE with a BOM": (text) => utf16(`\uFEFF${text}`),
  "UTF-16BE with a BOM": (text) => utf16(`\uFEFF${text}`).swap16(),
  "UTF-16LE": (text) => utf16(text),
  "UTF-16BE": (text) => utf16(text).swap16(),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "no final newline": (text) => Buffer.from(text.trimEnd()),
  "Shift JIS": (text) => Buffer.from(`${text}# \x93\xfa\x96\x7b\x8c\xea\n`, "latin1"),
  "every high byte": (text) => Buffer.concat([Buffer.from(`${text}# `), HIGH_BYTES]),
};

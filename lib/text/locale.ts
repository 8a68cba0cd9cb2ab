export type DecimalMark = "." | ",";

/** The reader's locale, always with Latin digits so that what is shown can be typed back. */
export function getLocale(): string {
  const language = typeof window === "undefined" ? "en-US" : navigator.language;
  try {
    return new Intl.Locale(language, { numberingSystem: "latn" }).toString();
  } catch {
    return "en-US";
  }
}

export function getDecimalMark(locale: string = getLocale()): DecimalMark {
  return new Intl.NumberFormat(locale).format(0.5).includes(",") ? "," : ".";
}

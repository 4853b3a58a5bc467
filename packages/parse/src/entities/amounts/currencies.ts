const DOLLARS: Record<string, string> = { CA: "CAD", AU: "AUD", NZ: "NZD", SG: "SGD", HK: "HKD", TW: "TWD" };
const PESOS: Record<string, string> = { MX: "MXN", AR: "ARS", CO: "COP", CL: "CLP", UY: "UYU", DO: "DOP", PH: "PHP" };
const YUAN: Record<string, string> = { TW: "TWD", HK: "HKD", MO: "MOP", SG: "SGD" };
const CROWNS: Record<string, string> = { da: "DKK", nb: "NOK", nn: "NOK", is: "ISK" };

/** The ISO 4217 codes of the signs and words that several currencies share. */
export function localCurrencies(language: string, region = ""): Record<string, string> {
  return {
    $: DOLLARS[region] ?? "USD",
    "¥": language === "zh" ? "CNY" : "JPY",
    元: YUAN[region] ?? "CNY",
    peso: PESOS[region] ?? (language === "tl" ? "PHP" : "MXN"),
    kr: CROWNS[language] ?? "SEK",
    ...(language === "es" && PESOS[region] && { pesoSign: PESOS[region] }),
  };
}

/** Codes that are commoner as words or names in capitals. */
const WORDS = new Set([
  "ALL",
  "TOP",
  "CUP",
  "TRY",
  "PHP",
  "AMD",
  "MAD",
  "SOS",
  "BOB",
  "GEL",
  "PEN",
  "MOP",
  "BAM",
  "RON",
]);
let codes: Set<string> | undefined;

/** The word, if it is an ISO 4217 code in capitals. */
export function currencyCode(word: string): string | undefined {
  if (!/^[A-Z]{3}$/.test(word) || WORDS.has(word)) return undefined;
  codes ??= new Set(Intl.supportedValuesOf("currency"));
  return codes.has(word) ? word : undefined;
}

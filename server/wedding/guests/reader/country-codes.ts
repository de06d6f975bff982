import { getCountries, getCountryCallingCode } from "libphonenumber-js/max";
import { foldText } from "#shared/basics/arabic";

/** What people write that is neither a country's standard name nor its two letters. */
const NICKNAMES = {
  "966": ["السعودية", "KSA", "Saudi"],
  "971": ["الإمارات", "UAE", "Emirates"],
  "968": ["سلطنة عمان"],
  "44": ["بريطانيا", "UK"],
  "1": ["أمريكا", "USA"],
};

/** Returns a function from a cell (a dialling code or a country) to its code, or "" if neither. */
export function countryCodeReader(): (cell: string) => string {
  let byName: Map<string, string> | undefined;
  return (cell) => {
    if (!cell) return "";
    const text = foldText(cell);
    const code = /(?:^|[+( ])0*([1-9]\d{0,2})(?!\d)/.exec(text)?.[1];
    if (code) return code;
    byName ??= codesByName();
    return byName.get(text) ?? "";
  };
}

function codesByName(): Map<string, string> {
  const languages = ["ar", "en"].map((locale) => new Intl.DisplayNames(locale, { type: "region" }));
  const standard = getCountries().map((region): [string, string[]] => [
    getCountryCallingCode(region),
    [region, ...languages.map((names) => names.of(region) ?? region)],
  ]);
  return new Map(
    [...standard, ...Object.entries(NICKNAMES)].flatMap(([code, names]) =>
      names.map((name) => [foldText(name), code] as const),
    ),
  );
}

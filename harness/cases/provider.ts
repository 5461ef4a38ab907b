import { findCulture } from "../../src/cultures.ts";
import { type Culture, customizeCulture, invariantCulture, type ProfileName } from "../../src/index.ts";
import type { Case } from "./case.ts";

export function namedCulture({ culture }: Pick<Case, "culture">): Culture {
  return (culture && findCulture(culture)) || invariantCulture;
}

/** The culture with the case's overrides. An override that .NET refuses throws .NET's exception. */
export function providerOf(
  testCase: Case,
  profile: ProfileName | undefined,
  culture: Culture = namedCulture(testCase),
): Culture {
  return testCase.numberFormat ? customizeCulture(culture, testCase.numberFormat, { profile }) : culture;
}

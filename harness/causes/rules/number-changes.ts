import type { Profile } from "../../../src/profile.ts";
import type { Case } from "../../cases/case.ts";
import { formatting } from "../rule.ts";

/** What changed in some version of .NET. The titles say what a subject does that has the new way, or the old. */
export interface Change {
  readonly name: string;
  readonly newWay: string;
  readonly oldWay: string;
  readonly words: string;
  readonly example: Case;
  readonly topic?: string;
}

const parsing = (type: Case["type"], text: string, rest: Partial<Case> = {}): Case => ({
  op: "parse",
  type,
  text,
  ...rest,
});
const casting = (from: Case["from"], to: Case["to"], value: string): Case => ({ op: "cast", from, to, value });

// biome-ignore format: a table
export const NUMBER_CHANGES: Readonly<Partial<Record<keyof Profile, Change>>> = {
  nearestDecimalFromFloat: {
    name: "Float to decimal",
    newWay: "A float becomes a decimal with all the digits that fit",
    oldWay: "A float becomes a decimal with 15 digits (7 for a single)",
    words: "Since .NET 11 a float is converted to the decimal nearest to its exact value, with up to 28 places. Before, it kept 15 significant digits, or 7 of a single.",
    example: casting("double", "decimal", "0.1"),
  },
  nearestFloatFromDecimal: {
    name: "Decimal to float",
    newWay: "A decimal becomes the nearest float",
    oldWay: "A decimal becomes a float by a division in doubles",
    words: "Since .NET 11 a decimal is rounded once, to the nearest float. Before, its coefficient was made a double and divided by a power of ten, which could miss by a unit in the last place.",
    example: casting("decimal", "double", "100000000000000.01"),
  },
  nearestFloatFromBigInteger: {
    name: "BigInteger to float",
    newWay: "A BigInteger becomes the nearest float",
    oldWay: "A BigInteger is truncated to a double",
    words: "Since .NET 11 a BigInteger is rounded to the nearest float, with ties to even. Before, the bits that a double cannot hold were cut off.",
    example: casting("biginteger", "double", "9007199254740995"),
  },
  saturatesSmallIntegers: {
    name: "Casts to small integers",
    topic: "out of range",
    newWay: "A cast from a float to an 8- or 16-bit integer saturates",
    oldWay: "A cast from a float to an 8- or 16-bit integer wraps",
    words: "Since .NET 11 a cast from a float to sbyte, byte, Int16 or UInt16 stops at that type's limits. Before, it went by way of Int32, and kept the low bits.",
    example: casting("double", "byte", "256"),
  },
  roundsExactValue: {
    name: "Math.Round on the exact value",
    newWay: "Math.Round works on a float's exact value",
    oldWay: "Math.Round scales a float in floating point",
    words: "Since .NET 11, Math.Round with digits rounds the exact value that a float stores. Before, it multiplied by a power of ten, rounded, and divided again, all in floating point.",
    example: { op: "round", type: "double", value: "0.3", digits: 2, mode: "ToZero" },
  },
  roundsToAnyDigits: {
    name: "Math.Round to any digits",
    newWay: "Math.Round takes any number of digits for a float",
    oldWay: "Math.Round takes at most 15 digits (6 for a single)",
    words: "Since .NET 11, Math.Round of a float takes any number of digits from 0 up. Before, more than 15, or 6 for a single, were an ArgumentOutOfRangeException.",
    example: { op: "round", type: "double", value: "1", digits: 16 },
  },
  hexFloats: {
    name: "Hexadecimal floats",
    newWay: "Floats are written and read in hexadecimal",
    oldWay: "Floats have no hexadecimal text",
    words: "Since .NET 11, `X` prints a float as `0X1.8P+1`, with the precision as its hex places, and the style HexFloat reads that. Before, the format was a FormatException and the style an ArgumentException.",
    example: formatting("double", "3", "x"),
  },
  sectionsDropZeroSign: {
    name: "Zero's sign with sections",
    topic: "negative zero",
    newWay: "With a section for negatives, a float that rounds to zero has no minus sign",
    oldWay: "With a section for negatives, a float that rounds to zero keeps its minus sign",
    words: "Since .NET 11, a negative float that rounds to zero gets no minus sign if the format has a second section. Before, the first section printed it with one.",
    example: formatting("double", "-0.001", "+0;-0"),
  },
  interchangeableSpaces: {
    name: "Spaces for each other",
    newWay: "Parsing takes plain, no-break and narrow spaces for each other",
    oldWay: "Parsing does not take one no-break space for another",
    words: "Since .NET 11, any of U+0020, U+00A0 and U+202F in the text matches any of them in a separator, sign or symbol. Before, only a plain space stood for the other two.",
    example: parsing("decimal", "1\u00a0234", { culture: "fr-FR" }),
  },
  wholeFloatSymbols: {
    name: "NaN and infinity matched whole",
    newWay: "The symbols for NaN and infinity are matched whole, and never if empty",
    oldWay: "The symbols for NaN and infinity are compared with the trimmed text",
    words: "Since .NET 11, a symbol for NaN or infinity may end in white space, and an empty one matches nothing. Before, it was compared with the trimmed text.",
    example: parsing("double", "", { numberFormat: { nanSymbol: "" } }),
  },
  nulsInSymbols: {
    name: "NULs in symbols",
    newWay: "A NUL in a culture's symbol is matched like any character",
    oldWay: "A NUL ends a culture's symbol",
    words: "Since .NET 11, parsing matches a NUL in a sign, separator or currency symbol. Before, the symbol ended there.",
    example: parsing("double", "-1", { numberFormat: { negativeSign: "-\0" } }),
  },
  longerSignWins: {
    name: "Signs that start alike",
    newWay: "Where both signs match, the longer one is read",
    oldWay: "Where both signs match, the positive one is read",
    words: "Since .NET 11, if the text starts with both the positive and the negative sign, the longer is taken. Before, it was the positive one.",
    example: parsing("int32", "+-1", { numberFormat: { negativeSign: "+-" } }),
  },
  sharedIntegerSigns: {
    name: "An integer's sign",
    newWay: "An integer's sign is read as any number's",
    oldWay: "An integer's sign is read by rules of its own",
    words: "Since .NET 11, an integer's leading sign is read as a decimal's is: the culture's own signs come before a hyphen that stands for a dash. Before, with the plain integer styles, the hyphen came first.",
    example: parsing("int32", "-1", { numberFormat: { negativeSign: "\u2212", positiveSign: "-" } }),
  },
  bigBitsRefuseNuls: {
    name: "NULs in a BigInteger's hex",
    newWay: "A BigInteger's hex or binary text may hold no NUL",
    oldWay: "NULs are skipped in a BigInteger's hex or binary text",
    words: "Since .NET 11, a NUL in a BigInteger's hexadecimal or binary text is a FormatException. Before, those at the end of a block of 32 bits were skipped.",
    example: parsing("biginteger", "1\0", { styles: "HexNumber" }),
  },
  bigBinaryChecksStyles: {
    name: "Styles beside a BigInteger's binary",
    newWay: "Other styles are refused beside a BigInteger's binary one",
    oldWay: "Other styles are ignored beside a BigInteger's binary one",
    words: "Since .NET 11, any flag but white space beside AllowBinarySpecifier is an ArgumentException for a BigInteger too. Before, it was ignored.",
    example: parsing("biginteger", "1", { styles: "BinaryNumber, AllowLeadingSign" }),
  },
  cutsPowersOfTwoShort: {
    name: "Two powers of two",
    topic: "digit count",
    newWay: "2^-25 and 2^-958 are printed a digit short",
    oldWay: "2^-25 and 2^-958 are printed with all 17 digits",
    words: "By a fault, .NET 9 and 10 print two doubles, 2^-25 and 2^-958 with either sign, with 16 digits that do not read back. No other value or power of two is affected, and .NET 8 and 11 print 17.",
    example: formatting("double", "2.9802322387695312e-8", "R"),
  },
  faultyRemainder: {
    name: "A fault in the decimal remainder",
    newWay: "A few decimal remainders overflow, as in .NET 10",
    oldWay: "A few decimal remainders do not overflow, where .NET has a fault",
    words: "A fault in .NET's long division strikes a few remainders whose operands have very different scales. Since .NET 10 they are an OverflowException; before, their result was wrong.",
    example: { op: "remainder", type: "decimal", a: "3151802629", b: "0.733836234893448920853" },
  },
  nearestFloatFromInt128: {
    name: "Int128 to float",
    newWay: "An Int128 becomes the nearest double",
    oldWay: "An Int128 from 2^88 to 2^104 becomes a double that is off in its 13th digit",
    words: "Since .NET 10 an Int128 or a UInt128 is rounded to the nearest double. Before, from 2^88 to 2^104, its low 24 bits were mixed into the 24 above them.",
    example: casting("int128", "double", "330070000000000000000000000"),
  },
  nearestSingleFromUInt64: {
    name: "UInt64 to single",
    newWay: "A UInt64 becomes the nearest single",
    oldWay: "A UInt64 becomes a single by way of a double",
    words: "Since .NET 10 a UInt64 is rounded once, to the nearest single. Before, it was rounded to a double first.",
    example: casting("uint64", "single", "35399660545769471"),
  },
  saturatingCasts: {
    name: "Saturating casts",
    topic: "out of range",
    newWay: "A cast from a float to an integer saturates",
    oldWay: "A cast from a float that does not fit gives what x64's instruction gives",
    words: "Since .NET 9 a cast from a float to an integer saturates, and makes 0 of NaN. Before, the result was the processor's: on x64, mostly the signed type's minimum.",
    example: casting("double", "int32", "10000000000"),
  },
  roundsUInt64Once: {
    name: "UInt64 to double",
    newWay: "64 unsigned bits are rounded to a double once",
    oldWay: "64 unsigned bits are rounded to a double twice",
    words: "Since .NET 9, a UInt64, and the low part of a decimal, is rounded to a double once. Before, one with its top bit set was rounded as an Int64, and again when 2^64 was added.",
    example: casting("uint64", "double", "9223372036854776833"),
  },
  sharedBigIntegerText: {
    name: "BigInteger's text",
    newWay: "A BigInteger is written and read in binary, with a sign bit",
    oldWay: "A BigInteger has its older text routines, without a binary of its own",
    words: "Since .NET 9 a BigInteger shares the other types' text routines, and has binary text with a sign bit. Before, it read no binary, wrote it only within Int32's range, let NULs follow any hex, and took no space for U+202F.",
    example: formatting("biginteger", "255", "B"),
  },
  longExponents: {
    name: "Exponents past 1000",
    newWay: "An exponent is read as it is written",
    oldWay: "An exponent past 1000 is taken for 9999",
    words: "Since .NET 9, parsing reads an exponent of any size. Before, any past 1000 was taken for 9999.",
    example: parsing("double", `0.${"0".repeat(1000)}1e1001`),
  },
  binaryText: {
    name: "Binary text",
    newWay: "Integers are written and read in binary",
    oldWay: "Integers have no binary text",
    words: "The format `B` and the style AllowBinarySpecifier came with .NET 8.",
    example: formatting("int32", "42", "B"),
  },
  roundTripForAllTypes: {
    name: "R for all types",
    newWay: "R means G for decimals and integers",
    oldWay: "R is refused for decimals and integers",
    words: "Since .NET 7, `R` means `G` for decimal and the integer types. Before, it was a FormatException.",
    example: formatting("int32", "42", "R"),
  },
  longPrecision: {
    name: "Precisions past 99",
    newWay: "A precision may have up to nine digits",
    oldWay: "A precision above 99 makes a custom format",
    words: "Since .NET 6 a precision may be above 99, and since .NET 7 the limit is 999,999,999. Before, such a format was read as a custom one.",
    example: formatting("int32", "42", "G100"),
  },
  exactFloatDigits: {
    name: "Exact digits of floats",
    newWay: "Floats are formatted from their exact digits",
    oldWay: "Floats are formatted from 15 or 17 digits, as .NET Framework does",
    words: "Before Core 3.0 a double was first cut to 15 digits (17 where E, G or R needed more; 7 and 9 for a single), a tie then went away from zero, and G took an exponent from 1E+15.",
    example: formatting("double", "50.555", "F2"),
  },
  negativeZero: {
    name: "Negative zero",
    topic: "negative zero",
    newWay: "Zero keeps its minus sign",
    oldWay: "Zero has no minus sign, as in .NET Framework",
    words: "Since Core 3.0, zero keeps its minus sign when it is parsed, and when a float is formatted. Before, it had none.",
    example: parsing("double", "-0"),
  },
  firstBraceEndsItem: {
    name: "Braces in an item",
    newWay: "The first } ends an item",
    oldWay: "A doubled brace in an item's format is an escape",
    words: "Since Core 3.0 the first `}` ends an item. Before, a doubled brace in its format was an escape.",
    example: { op: "composite", format: "{{{0:D}}}", args: [{ type: "int32", value: "42" }] },
  },
  currencyPattern16: {
    name: "Currency pattern 16",
    newWay: "The currency pattern 16 exists",
    oldWay: "The currency pattern 16 is refused",
    words: "Newer runtimes have the currencyNegativePattern 16, `$- n`. .NET Framework stops at 15.",
    example: { ...formatting("int32", "-1", "C0"), numberFormat: { currencyNegativePattern: 16 } },
  },
  parseOverflowsToInfinity: {
    name: "Floats too large to parse",
    newWay: "Text too large for a float parses as infinity",
    oldWay: "Text too large for a float is an OverflowException",
    words: "Since Core 3.0, text too large for a float parses as infinity. Before, it was an OverflowException.",
    example: parsing("double", "1e309"),
  },
  lenientSymbols: {
    name: "Lenient symbols",
    newWay: "NaN and infinity are read in any letter case, and a hyphen for a dash",
    oldWay: "NaN, infinity and the negative sign are read only as the culture spells them",
    words: "Since Core 3.0, the symbols for NaN and infinity parse in any letter case, and after a sign. Since .NET 6 a hyphen does for a negative sign that is another dash.",
    example: parsing("double", "nan"),
  },
  spaceForNarrowSpace: {
    name: "A space for U+202F",
    newWay: "Parsing takes a plain space for U+202F",
    oldWay: "Parsing does not take a plain space for U+202F",
    words: "Newer runtimes take a plain space for a separator that is U+202F. .NET Framework does so only for U+00A0.",
    example: parsing("decimal", "1 234", { culture: "fr-FR" }),
  },
  directedRounding: {
    name: "Directed rounding",
    newWay: "The directed rounding modes exist",
    oldWay: "The directed rounding modes are refused",
    words: "Before Core 3.0 the only rounding modes were ToEven and AwayFromZero.",
    example: { op: "round", type: "double", value: "2.7", mode: "ToZero" },
  },
};

/** What .NET itself would throw. `name` is the short name of its exception. */
export class DotNetException extends Error {}

export class FormatException extends DotNetException {
  override name = "FormatException";
}

export class OverflowException extends DotNetException {
  override name = "OverflowException";
}

export class DivideByZeroException extends DotNetException {
  override name = "DivideByZeroException";
}

export class ArgumentException extends DotNetException {
  override name = "ArgumentException";
}

export class ArgumentOutOfRangeException extends ArgumentException {
  override name = "ArgumentOutOfRangeException";
}

/** Only where an older .NET throws it by mistake. */
export class IndexOutOfRangeException extends DotNetException {
  override name = "IndexOutOfRangeException";
}

/** .NET has an answer, but it is past a stated limit of this library or needs a calendar that the culture lacks. */
export class UnsupportedError extends RangeError {
  override name = "UnsupportedError";
}

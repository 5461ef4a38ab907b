const POWERS = Array.from({ length: 64 }, (_, exponent) => 10n ** BigInt(exponent));

export function bigPowerOfTen(exponent: number): bigint {
  return POWERS[exponent] ?? 10n ** BigInt(exponent);
}

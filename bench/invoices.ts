export const INVOICE = {
  id: "int64",
  customer: "string",
  issued: "datetime",
  due: "dateonly",
  paid: "boolean",
  total: "decimal",
  lines: [{ sku: "string", description: "string", quantity: "int32", price: "decimal" }],
} as const;

/** As System.Text.Json writes it, with one to five lines. */
export function invoiceText(index: number): string {
  const upTo = (limit: number, salt: number) => (Math.imul(index + 1, 0x9e3779b1 + 2 * salt) >>> 8) % limit;
  const two = (limit: number, salt: number) => `${1 + upTo(limit, salt)}`.padStart(2, "0");
  const amount = (salt: number) => `${upTo(5000, salt)}.${two(99, salt + 1)}`;
  const day = (salt: number) => `2025-${two(12, salt)}-${two(28, salt + 1)}`;
  const lines = Array.from(
    { length: 1 + (index % 5) },
    (_, line) =>
      `{"sku":"A-${upTo(99_999, line)}","description":"Spare part number ${upTo(9999, line)}, boxed",` +
      `"quantity":${1 + upTo(20, line)},"price":${amount(line)}}`,
  );
  return (
    `{"id":${9_007_199_254_740_993n + BigInt(index)},"customer":"Customer ${upTo(9999, 1)} Ltd",` +
    `"issued":"${day(2)}T${two(23, 4)}:${two(59, 5)}:${two(59, 6)}.${two(99, 7)}00017Z","due":"${day(8)}",` +
    `"paid":${index % 3 === 0},"total":${amount(10)},"lines":[${lines}]}`
  );
}

export function invoiceListText(leastLength: number): string {
  const invoices: string[] = [];
  for (let length = 0; length < leastLength; length += (invoices.at(-1)?.length ?? 0) + 1)
    invoices.push(invoiceText(invoices.length));
  // By way of bytes, so that it is one flat string, as text from outside is.
  return new TextDecoder().decode(new TextEncoder().encode(`[${invoices}]`));
}

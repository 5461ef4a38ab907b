import { type Case, FIELDS, MAX_CASE_LENGTH } from "../cases/case.ts";
import { figure } from "../text/count.ts";
import { unknownName } from "../text/suggest.ts";
import { fieldName, type Operation } from "./operation.ts";
import { InvalidCaseError, readField, readMap, readName, readType } from "./read-fields.ts";
import { OP_NAMES, operationsNamed } from "./table.ts";

export interface ReadCase {
  readonly testCase: Case;
  /** What is wrong with each field that the operation does not have, by name. */
  readonly strayFields: ReadonlyMap<string, string>;
}

/** Fields that may stand beside a case without being part of it. */
const NOTES = ["op", "expected", "source", "note"];
const MAX_DEPTH = 4;

/** The case in a record from outside, in its usual spelling. Throws an {@link InvalidCaseError} if there is none. */
export function readCase(raw: unknown): ReadCase {
  const record = readMap("a case", raw);
  const operation = findOperation(record);
  const testCase: Record<string, unknown> & Case = { op: operation.op };
  const names: string[] = operation.fields.map(fieldName);
  if (
    lengthOf(
      names.map((name) => record[name]),
      0,
    ) > MAX_CASE_LENGTH
  ) {
    throw new InvalidCaseError(`the case is past the limit of ${figure(MAX_CASE_LENGTH)} characters.`);
  }
  for (const field of operation.fields) {
    const name = fieldName(field);
    // Serialisers write null for a field that is left out.
    const given = record[name] ?? undefined;
    if (given === undefined && name === field) throw new InvalidCaseError(`${operation.op} needs the field "${name}".`);
    const value = given === undefined ? undefined : inField(name, () => readField(name, given, testCase, operation));
    if (value !== undefined) (testCase as Record<string, unknown>)[name] = value;
  }
  const strays = Object.keys(record).filter(
    (key) => !names.includes(key) && !NOTES.includes(key) && record[key] !== null,
  );
  return { testCase, strayFields: new Map(strays.map((key) => [key, describeStray(key, operation.op, names)])) };
}

/** The case, or why the record is none. */
export function tryReadCase(raw: unknown): ReadCase | { readonly invalid: string } {
  try {
    return readCase(raw);
  } catch (error) {
    if (error instanceof InvalidCaseError) return { invalid: error.message };
    throw error;
  }
}

function findOperation(record: Record<string, unknown>): Operation {
  const op = inField("op", () => readName("op", record.op, OP_NAMES));
  const named = operationsNamed(op);
  const type =
    named.length > 1
      ? inField("type", () =>
          readType(
            "type",
            record.type,
            op,
            named.flatMap(({ types }) => types),
          ),
        )
      : undefined;
  return named.find(({ types }) => type === undefined || types.includes(type)) as Operation;
}

function inField<Value>(field: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InvalidCaseError ? new InvalidCaseError(error.message, field) : error;
  }
}

function describeStray(key: string, op: string, names: string[]): string {
  return (FIELDS as string[]).includes(key)
    ? `${op} has no field "${key}".`
    : unknownName("field", key, [...names, ...NOTES]);
}

function lengthOf(value: unknown, depth: number): number {
  if (typeof value === "string") return value.length;
  if (typeof value !== "object" || value === null) return 1;
  if (depth > MAX_DEPTH) throw new InvalidCaseError("the case is nested more deeply than any field allows.");
  return Object.values(value).reduce<number>((sum, item) => sum + lengthOf(item, depth + 1), 0);
}

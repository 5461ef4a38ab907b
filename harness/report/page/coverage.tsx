import type { JSX } from "preact";
import { NUMBER_TYPES } from "../../../src/convert/number-types.ts";
import { TIME_TYPES } from "../../cases/case.ts";
import { VALUE_TRAITS } from "../../findings/value-traits.ts";
import { VALUE_TYPES } from "../../operations/read-fields.ts";
import { dotnetName } from "../../operations/spelling.ts";
import { OP_NAMES, OPERATIONS } from "../../operations/table.ts";
import type { Run } from "../../run/run-record.ts";
import { counted, figure } from "../../text/count.ts";
import { visible } from "../../text/visible.ts";
import { Score, Scroller, stateOf } from "./score.tsx";

interface CoverageProps {
  run: Run;
  picked: string | undefined;
  onPick: (cell: string) => void;
}

interface GridProps extends CoverageProps {
  title: string;
  rows: readonly string[];
  columns: readonly string[];
  applies?: (row: string, column: string) => boolean;
}

const SPECIFIERS = ["none", ..."BCDEFGNPRX", "other letter", "custom"];
const SHARED_OPS = [
  "composite",
  "parse",
  "convert",
  "cast",
  "round",
  "toBase",
  "fromBase",
  "toJson",
  "fromJson",
  "customComposite",
];
const FORMAT_KINDS = ["none", "standard", "custom"];

const takes = (type: string, op: string): boolean =>
  OPERATIONS.some((row) => row.op === op && (op === "composite" || row.types.some((name) => name === type)));
const ownOps = (type: string): string[] =>
  OP_NAMES.filter((op) => !SHARED_OPS.includes(op) && op !== "format" && takes(type, op));

export function Coverage(props: CoverageProps): JSX.Element {
  const { run } = props;
  return (
    <section aria-labelledby="coverage">
      <h2 id="coverage">Coverage</h2>
      <p class="muted">
        ✓ all agreed, ✗ the share that agreed; below it, the cases compared. A hatched cell was never compared.
        {run.mismatched > 0 && " Choose a cell with ✗ to see its findings."}
      </p>
      <Grid {...props} title="Number formats" rows={NUMBER_TYPES} columns={SPECIFIERS} />
      <Grid {...props} title="Operations of several types" rows={VALUE_TYPES} columns={SHARED_OPS} applies={takes} />
      <Tiles {...props} title="Decimal" row="decimal" columns={ownOps("decimal")} />
      {[...TIME_TYPES, "enum" as const].map((type) => (
        <Tiles {...props} key={type} title={dotnetName(type)} row={type} columns={[...FORMAT_KINDS, ...ownOps(type)]} />
      ))}
      <h3>Classes of values drawn</h3>
      <ul class="tiles">
        {VALUE_TRAITS.map((trait) => (
          <li key={trait} class={stateOf(run.classes[trait])}>
            <span class="name">{trait}</span>
            <Score counts={run.classes[trait]} />
          </li>
        ))}
      </ul>
      {run.unsupportedReasons.length > 0 && (
        <h3>Why {counted(run.unsupported, "case was", "cases were")} not compared</h3>
      )}
      {run.unsupportedReasons.map(([reason, cases]) => (
        <p class="reason" key={reason}>
          <b>{figure(cases)}</b> {visible(reason)}
        </p>
      ))}
    </section>
  );
}

function Grid({ title, rows, columns, applies = () => true, ...props }: GridProps): JSX.Element {
  return (
    <>
      <h3>{title}</h3>
      <Scroller label={title}>
        <table class="grid">
          <thead>
            <tr>
              <th scope="col">type</th>
              {columns.map((column) => (
                <th scope="col" key={column}>
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row}>
                <th scope="row">{row}</th>
                {columns.map((column) => (
                  <td
                    key={column}
                    class={applies(row, column) ? stateOf(props.run.cells[`${row}/${column}`]) : undefined}
                  >
                    {applies(row, column) && <Cell {...props} cell={`${row}/${column}`} />}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </>
  );
}

function Tiles({
  title,
  row,
  columns,
  ...props
}: CoverageProps & { title: string; row: string; columns: string[] }): JSX.Element {
  if (columns.every((column) => !props.run.cells[`${row}/${column}`]))
    return <p class="muted">{title}: nothing of its own was compared.</p>;
  return (
    <>
      <h3>{title}</h3>
      <ul class="tiles">
        {columns.map((column) => (
          <li key={column} class={stateOf(props.run.cells[`${row}/${column}`])}>
            <span class="name">{FORMAT_KINDS.includes(column) ? `format: ${column}` : column}</span>
            <Cell {...props} cell={`${row}/${column}`} />
          </li>
        ))}
      </ul>
    </>
  );
}

function Cell({ run, cell, picked, onPick }: CoverageProps & { cell: string }): JSX.Element {
  const counts = run.cells[cell];
  if (!counts?.mismatched) return <Score counts={counts} />;
  return (
    <button
      type="button"
      title={`${cell}: ${figure(counts.mismatched)} of ${figure(counts.compared)} mismatched`}
      aria-pressed={cell === picked}
      onClick={() => onPick(cell === picked ? "" : cell)}
    >
      <Score counts={counts} />
    </button>
  );
}

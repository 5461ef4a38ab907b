import {
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  type Scalar,
  type ScalarTag,
  type Tags,
  visit,
  YAMLMap,
  YAMLSeq,
} from "yaml";
import { CannotRunError, messageOf } from "../cannot-run.ts";
import { writeAtomically } from "../files/write.ts";
import { unknownName } from "../text/suggest.ts";
import { quoteVisibly, visible } from "../text/visible.ts";

/** A header of plain values, then one list. */
export interface Layout {
  readonly version: number;
  readonly headerKeys: readonly string[];
  readonly listKey: string;
}

/** How often aliases may repeat one node, counting those inside it. */
const MAX_ALIAS_COUNT = 100;
const QUOTE_IT = "Put the text in quotes.";

/**
 * A YAML file as people edit it. Every scalar is read as text, so `1.10` keeps its scale; whatever YAML might
 * have read otherwise than its writer meant is an error; and saving keeps comments, order and line endings.
 */
export class YamlFile {
  readonly list: YAMLSeq;
  private readonly root: YAMLMap;
  private readonly document: Document;
  private readonly lines = new LineCounter();

  constructor(
    readonly path: string,
    private readonly source: string,
    private readonly layout: Layout,
  ) {
    this.document = parseDocument(source.replace(/\r\n?/g, "\n"), {
      schema: "failsafe",
      customTags: withVisibleText,
      lineCounter: this.lines,
      prettyErrors: false,
    });
    this.checkSyntax();
    this.root = this.findRoot();
    this.checkHeader();
    this.list = this.findList();
  }

  header(key: string): string | undefined {
    const node = this.root.get(key, true);
    if (node !== undefined && !isScalar(node)) throw this.problem(node, `${key} must be text.`);
    return node && String(node.value);
  }

  /** New keys go before the list, and below a comment that heads the file. */
  setHeader(values: Readonly<Record<string, string>>): void {
    const { items } = this.root;
    const firstKey = items[0]?.key;
    for (const [key, value] of Object.entries({ version: `${this.layout.version}`, ...values })) {
      const node = plainIfSafe(this.document.createNode(value), key === "version");
      const listIndex = items.findIndex((pair) => pair.value === this.list);
      if (!this.root.has(key)) items.splice(listIndex, 0, this.document.createPair(key, node));
      else if (this.header(key) !== value) this.root.set(key, node);
    }
    if (isScalar(firstKey) && firstKey.commentBefore && firstKey !== items[0]?.key) {
      this.root.commentBefore = firstKey.commentBefore;
      firstKey.commentBefore = null;
    }
  }

  /** An item of the list as plain data. */
  read(item: unknown): unknown {
    if (!isNode(item)) throw this.problem(this.list, "the list has an empty item.");
    visit(item, { Pair: (_, { key, value }) => this.checkUnambiguous(key, value) });
    try {
      return item.toJS(this.document, { maxAliasCount: MAX_ALIAS_COUNT });
    } catch (error) {
      const isExcess = messageOf(error).includes("alias count");
      throw this.problem(
        item,
        isExcess
          ? `aliases repeat a node more than the limit of ${MAX_ALIAS_COUNT} times.`
          : `${messageOf(error)}. ${QUOTE_IT}`,
      );
    }
  }

  /** On one line, and quoted so that any YAML parser reads text as text. */
  createNode(data: unknown): Node {
    const node = this.document.createNode(data, { flow: true, aliasDuplicateObjects: false });
    visit(node, {
      Scalar(place, scalar, ancestors) {
        const isName = /^(op|type|from|to|mode|unit|culture|error)$/.test(
          String(Reflect.get(ancestors.at(-1) ?? {}, "key")),
        );
        const isNumber = typeof scalar.value === "number";
        scalar.value = String(scalar.value);
        if (place === "key" || isName || isNumber) plainIfSafe(scalar, isNumber);
        else scalar.type = "QUOTE_DOUBLE";
      },
    });
    return node;
  }

  /** An error that names the file and the line of a node, or of its field. */
  problem(node: unknown, message: string, field?: string): CannotRunError {
    return new CannotRunError(`${this.locate(node, field)}: ${message}`);
  }

  problemInHeader(key: string, message: string): CannotRunError {
    return this.problem(this.root, message, key);
  }

  locate(node: unknown, field?: string): string {
    const named = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === field)?.key : undefined;
    const shown = named ?? node;
    return `${this.path}:${this.lines.linePos((isNode(shown) && shown.range?.[0]) || 0).line}`;
  }

  save(): void {
    this.list.flow = false;
    this.root.flow = false;
    const text = this.document.toString({ lineWidth: 0 });
    writeAtomically(this.path, this.source.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
  }

  private checkSyntax(): void {
    const [error] = [...this.document.errors, ...this.document.warnings];
    if (!error) return;
    const { line } = this.lines.linePos(error.pos[0]);
    const lines = this.source.split(/\r\n?|\n/);
    // A comment swallows the closing brace, which YAML notices only further down.
    const comment = lines.findLastIndex(
      (text, index) => index < line && index >= line - 3 && /^[^#]*\b(format|text):\s+#/.test(text),
    );
    if (comment >= 0)
      throw new CannotRunError(`${this.path}:${comment + 1}: YAML takes what follows # for a comment. ${QUOTE_IT}`);
    const advice = /\b(format|text):\s+\S/.test(lines[line - 1] ?? "")
      ? " If it is in a format or a text, put that in quotes."
      : "";
    throw new CannotRunError(
      `${this.path}:${line}: ${visible(error.message.replace(/(; please use.*|\.)$/, ""))}.${advice}`,
    );
  }

  /** A bare list, or nothing at all, gets its header when it is saved. */
  private findRoot(): YAMLMap {
    const { contents } = this.document;
    if (isMap(contents)) return contents;
    if (contents && !isSeq(contents) && !isEmpty(contents))
      throw this.problem(contents, `expected "${this.layout.listKey}:" and a list.`);
    const root = new YAMLMap();
    root.add(this.document.createPair(this.layout.listKey, isSeq(contents) ? contents : new YAMLSeq()));
    this.document.contents = root;
    return root;
  }

  private checkHeader(): void {
    const version = this.header("version") ?? "1";
    if (!/^[1-9]\d*$/.test(version) || Number(version) > this.layout.version) {
      throw this.problemInHeader(
        "version",
        `this release reads version ${this.layout.version}, not ${quoteVisibly(version)}. Upgrade dotnet-parity.`,
      );
    }
    const known = ["version", ...this.layout.headerKeys, this.layout.listKey];
    const stray = this.root.items.find(({ key }) => !known.includes(String(key)));
    if (stray) throw this.problem(stray.key, unknownName("key", String(stray.key), known));
  }

  private findList(): YAMLSeq {
    const { listKey } = this.layout;
    const list = this.root.get(listKey, true) as unknown;
    if (isSeq(list)) return list;
    if (list !== undefined && !isEmpty(list)) throw this.problem(list, `${listKey} must be a list.`);
    const empty = new YAMLSeq();
    empty.commentBefore = (isScalar(list) && (list.commentBefore ?? list.comment)) || null;
    this.root.set(listKey, empty);
    return empty;
  }

  private checkUnambiguous(key: unknown, value: unknown): void {
    const name = visible(String(key));
    const isFreeText = /^(format|text|value|ok)$|Sign$|Symbol$|Separator$/.test(name);
    const refuse = (cause: string) => this.problem(key, `${cause} ${QUOTE_IT}`);
    if (value === null) throw refuse(`"${name}" has no value. Between braces, a comma ends a value.`);
    if (isFreeText && (isMap(value) || isSeq(value)))
      throw refuse(`YAML takes the brackets in ${name} for a collection.`);
    if (!isScalar(value) || value.type !== "PLAIN") return;
    if (value.value === "")
      throw refuse(
        value.comment === undefined
          ? `${name} is empty.`
          : `${name} is empty, because YAML takes what follows # for a comment.`,
      );
    if (isFreeText && /^[#0,.;]/.test(value.comment ?? ""))
      throw refuse(`YAML takes the end of ${name}, from the #, for a comment.`);
    if (isFreeText && /^(~|null)$/i.test(String(value.value)))
      throw refuse(`${name} may mean no value, or the text "${value.value}". Leave it out for none.`);
  }
}

function isEmpty(node: unknown): boolean {
  return isScalar(node) && node.type === "PLAIN" && node.value === "";
}

function plainIfSafe(scalar: Scalar, isNumber: boolean): Scalar {
  const text = String(scalar.value);
  const isWord =
    /^[a-z.][\w .-]*\w$|^[a-z]$|^\d+(\.\d+){2,}$/i.test(text) &&
    !/^(null|true|false|no|yes|on|off|y|n|\.inf|\.nan|\.\d.*)$/i.test(text);
  scalar.type = isNumber || isWord ? "PLAIN" : "QUOTE_DOUBLE";
  return scalar;
}

/** The yaml package would leave a no-break space as it is, where nobody can see it. */
function withVisibleText(tags: Tags): Tags {
  return tags.map((tag) => {
    if (typeof tag === "string" || !tag.tag.endsWith(":str")) return tag;
    const usual = tag as ScalarTag;
    const stringify: ScalarTag["stringify"] = (scalar, ...rest) => {
      const text = String(scalar.value);
      return scalar.type === "QUOTE_DOUBLE" || visible(text) !== text
        ? quoteVisibly(text)
        : (usual.stringify?.(scalar, ...rest) ?? text);
    };
    return { ...usual, stringify };
  });
}

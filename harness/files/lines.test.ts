import { expect, test } from "vitest";
import { LineSplitter } from "./lines.ts";

test("chunks that are text already, as Bun's are, are cut into lines too", () => {
  const splitter = new LineSplitter();
  expect([splitter.push("a\nb"), splitter.push("c\r\nd"), splitter.end()]).toEqual([["a"], ["bc"], ["d"]]);
});

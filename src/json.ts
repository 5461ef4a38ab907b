export { JsonException } from "./json/exception.ts";
export { type JsonOptions, parseJson } from "./json/parse.ts";
export { dictionary, optional, type Parsed, type Shape } from "./json/shape.ts";
export { stringifyJson } from "./json/stringify.ts";

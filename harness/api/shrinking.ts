import fc from "fast-check";

export interface Source<Value> {
  draw(random: fc.Random): Value;
  /** The boldest first. */
  simpler(value: Value): Iterable<Value>;
  /** Whether a value from elsewhere, such as one of a property's `examples`, is one of these. */
  holds(value: unknown): boolean;
}

/** Some steps only make a value plainer in one way, so nothing else says that a chain of them ends. */
const MAX_STEPS = 500;

/** An arbitrary of values that JSON can write. */
export function shrinking<Value>(source: Source<Value>): fc.Arbitrary<Value> {
  return new Shrinking(source);
}

/** A value's context is the way that led to it, which no step goes back to. */
class Shrinking<Value> extends fc.Arbitrary<Value> {
  constructor(private readonly source: Source<Value>) {
    super();
  }

  generate(random: fc.Random): fc.Value<Value> {
    return new fc.Value(this.source.draw(random), []);
  }

  canShrinkWithoutContext(value: unknown): value is Value {
    return this.source.holds(value);
  }

  shrink(value: Value, context: unknown): fc.Stream<fc.Value<Value>> {
    return new fc.Stream(this.steps(value, [...(Array.isArray(context) ? context : []), JSON.stringify(value)]));
  }

  private *steps(value: Value, way: readonly string[]): Generator<fc.Value<Value>> {
    const seen = new Set(way);
    for (const simpler of way.length > MAX_STEPS ? [] : this.source.simpler(value)) {
      const key = JSON.stringify(simpler);
      if (!seen.has(key)) yield new fc.Value(simpler, way);
      seen.add(key);
    }
  }
}

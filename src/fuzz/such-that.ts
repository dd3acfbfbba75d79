import { Arbitrary, type Random, Stream, Value } from "fast-check";
import { simpler } from "./shrink.js";

const tries = 2000;

/** One text in so many is empty, where that holds. Most lists may be empty, and there is only one way to be so. */
const oneEmptyIn = 50;

/**
 * `filter` with an end: fast-check's own would loop for ever on a rule that its samples never satisfy. It shrinks the
 * text itself, which gets further than shrinking the choices that made it: those cannot move to another branch.
 */
class SuchThat extends Arbitrary<string> {
  private isExhausted = false;

  constructor(
    private readonly source: Arbitrary<string>,
    private readonly holds: (text: string) => boolean,
    private readonly sought: string,
    private readonly otherwise?: Arbitrary<string>,
  ) {
    super();
  }

  generate(random: Random, bias: number | undefined): Value<string> {
    if (this.isExhausted && this.otherwise) return this.otherwise.generate(random, bias);
    if (random.nextInt(1, oneEmptyIn) === 1 && this.holds("")) return new Value("", undefined);
    for (let tried = 0; tried < tries; tried++) {
      const { value } = this.source.generate(random, bias);
      if (value !== "" && this.holds(value)) return new Value(value, undefined);
    }
    if (this.holds("")) return new Value("", undefined);
    this.isExhausted = true;
    if (this.otherwise) return this.otherwise.generate(random, bias);
    throw new Error(`Found no ${this.sought} in ${tries} tries`);
  }

  canShrinkWithoutContext(value: unknown): value is string {
    return typeof value === "string" && this.holds(value);
  }

  shrink(text: string): Stream<Value<string>> {
    if (this.otherwise && !this.holds(text)) return this.otherwise.shrink(text, undefined);
    return new Stream(simpler(text)).filter((each) => this.holds(each)).map((each) => new Value(each, undefined));
  }
}

/**
 * Only texts that hold, and seldom the empty one. Where none can be found, it gives those of `otherwise`, or throws an
 * error that says what was sought.
 */
export function always(
  source: Arbitrary<string>,
  holds: (text: string) => boolean,
  sought: string,
  otherwise?: Arbitrary<string>,
): Arbitrary<string> {
  return new SuchThat(source, holds, sought, otherwise);
}

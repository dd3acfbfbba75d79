import { Arbitrary, type Random, Stream, Value } from "fast-check";

/** Random choices, taken from fast-check's generator so that a seed repeats them. */
export class Dice {
  constructor(private readonly random: Random) {}

  /** A whole number from `min` to `max`, both included. */
  between(min: number, max: number): number {
    return this.random.nextInt(min, max);
  }

  /** True with a probability from 0 to 1. */
  chance(probability: number): boolean {
    return this.between(0, 9999) < probability * 10000;
  }

  /** One of the items, or `undefined` where there is none. */
  pick<Item>(items: readonly [Item, ...Item[]]): Item;
  pick<Item>(items: readonly Item[]): Item | undefined;
  pick<Item>(items: readonly Item[]): Item | undefined {
    return items[this.between(0, Math.max(items.length - 1, 0))];
  }

  /** The index of one of the weights, each as likely as it is large. They are whole numbers above 0. */
  weighted(weights: readonly number[]): number {
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    let left = this.between(1, total);
    return weights.findIndex((weight) => {
      left -= weight;
      return left <= 0;
    });
  }
}

class Rolled extends Arbitrary<string> {
  constructor(private readonly roll: (dice: Dice) => string) {
    super();
  }

  generate(random: Random): Value<string> {
    return new Value(this.roll(new Dice(random)), undefined);
  }

  canShrinkWithoutContext(_: unknown): _ is string {
    return false;
  }

  shrink(): Stream<Value<string>> {
    return Stream.nil();
  }
}

/** The texts that a function makes with dice. They do not shrink until `always` has filtered them. */
export function rolled(roll: (dice: Dice) => string): Arbitrary<string> {
  return new Rolled(roll);
}

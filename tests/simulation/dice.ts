export class Dice {
  constructor(private readonly random: () => number) {}

  upTo = (count: number) => Math.floor(this.random() * count);
  oneIn = (count: number) => this.upTo(count) === 0;
  oneOf = <Item>(items: readonly Item[]) => items[this.upTo(items.length)] as Item;
}

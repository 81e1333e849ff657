/** Text that its type cannot read. */
export class Unreadable {
  constructor(
    readonly reason: string,
    private readonly text = '',
  ) {}

  /** For a schema's own message that quotes its input. */
  toString(): string {
    return this.text;
  }
}

/** Text that its type cannot read. */
export class Unreadable {
  constructor(readonly reason: string) {}
}

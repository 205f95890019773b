/** The size from which a list clears out its lost members, and then again each time that it has doubled. */
const FIRST_SWEEP = 4096;

/** A set that can be gone through, and yet keeps none of its members alive. */
export class WeakList<Member extends object> {
  readonly #references = new Set<WeakRef<Member>>();
  readonly #members = new WeakSet<Member>();
  readonly #belongs: (member: Member) => boolean;
  #sweepAt = FIRST_SWEEP;

  /** A member for which `belongs` has turned false is dropped when it is next met. */
  constructor(belongs: (member: Member) => boolean) {
    this.#belongs = belongs;
  }

  /** At least the number of members. */
  get size(): number {
    return this.#references.size;
  }

  has(member: Member): boolean {
    return this.#members.has(member);
  }

  add(member: Member): void {
    if (this.#members.has(member)) return;
    this.#members.add(member);
    this.#references.add(new WeakRef(member));
    if (this.size > this.#sweepAt) this.#sweepAt = FIRST_SWEEP + 2 * this.list().length;
  }

  /** The members, or the first `most` of those that pass a test. */
  list(most = Infinity, test: (member: Member) => boolean = () => true): Member[] {
    const members: Member[] = [];
    for (const reference of this.#references) {
      if (members.length >= most) break;
      const member = reference.deref();
      if (member && this.#belongs(member)) {
        if (test(member)) members.push(member);
      } else {
        this.#references.delete(reference);
        if (member) this.#members.delete(member);
      }
    }
    return members;
  }
}

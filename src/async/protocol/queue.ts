type Link<T> = { readonly value: T; next: Link<T> | undefined };

/** First in, first out. An array's `shift` takes linear time once it is long. */
export class Queue<T> {
  first: Link<T> | undefined = undefined;
  private last: Link<T> | undefined = undefined;

  push(value: T): void {
    const link = { value, next: undefined };
    if (this.last) this.last.next = link;
    else this.first = link;
    this.last = link;
  }

  shift(): T | undefined {
    const { first } = this;
    if (first === undefined) return undefined;
    if (!(this.first = first.next)) this.last = undefined;
    return first.value;
  }
}

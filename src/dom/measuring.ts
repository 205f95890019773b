let memos: Map<object, Map<Element, unknown>> | null = null;

/**
 * Runs a task that reads the page. For its length, and no longer, `remembered` functions read each
 * fact once. That makes a hit test linear in depth, and leaves no cache that could go stale.
 */
export function measuring<Result>(task: () => Result): Result {
  if (memos) return task();
  memos = new Map();
  try {
    return task();
  } finally {
    memos = null;
  }
}

export function remembered<Fact>(read: (element: Element) => Fact): (element: Element) => Fact {
  return (element) => {
    if (!memos) return read(element);
    if (!memos.has(read)) memos.set(read, new Map());
    const memo = memos.get(read)!;
    if (!memo.has(element)) memo.set(element, read(element));
    return memo.get(element) as Fact;
  };
}

// Places and movements for the verbs.

export const MIDDLE = { x: 200, y: 300 };

/** A drag that lifts at full speed. */
export const by = (x, y = 0, options) => ({ by: { x, y }, ...options });

/** A drag that ends at rest, so that where it leads depends on distance alone. */
export const slowly = (x, y, options) => by(x, y, { duration: 150, holdAfter: 150, ...options });

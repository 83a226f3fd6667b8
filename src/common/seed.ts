/** A seed that nobody can foresee, for the inputs that tasks are checked on. */
export function freshSeed(): number {
  return crypto.getRandomValues(new Int32Array(1))[0];
}

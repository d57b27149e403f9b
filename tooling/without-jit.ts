/** Stands in for the core's jit folder, to show that the library works without it. */
export function accelerate(): void {}

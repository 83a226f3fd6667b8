import { fileURLToPath } from 'node:url';

/** The package's own folder. This file lies two levels below it, both as source and once built. */
export const PACKAGE_ROOT = fileURLToPath(new URL(/* @vite-ignore */ '../..', import.meta.url));

import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import projects from './vitest.workspace.js';

// Vitest 4 reads the workspace file only when it is passed in here. By itself it would leave one core of two idle.
export default defineConfig({ test: { projects, maxWorkers: availableParallelism() } });

import { defineConfig } from 'vitest/config';
import projects from './vitest.workspace.js';

// Vitest 4 reads the workspace file only when it is passed in here.
export default defineConfig({ test: { projects } });

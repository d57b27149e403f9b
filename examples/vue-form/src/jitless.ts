import * as z from 'zod';

// The page's policy forbids generated code. Told before the first schema is made, zod and antlers do not try it.
z.config({ jitless: true });

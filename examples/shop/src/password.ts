import { randomBytes, scryptSync, timingSafeEqual } from 'node:crypto';

export function hash(password: string, salt = randomBytes(16).toString('hex')): string {
  return `scrypt:${salt}:${scryptSync(password, salt, 32).toString('hex')}`;
}

export function matches(password: string, stored: string): boolean {
  const [, salt] = stored.split(':');
  return timingSafeEqual(Buffer.from(hash(password, salt)), Buffer.from(stored));
}

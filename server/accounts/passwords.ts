import { argon2, randomBytes, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';

/** Stored with each hash, so that it can be raised without locking anybody out. Memory is in KiB. */
const cost = { memory: 19_456, passes: 2 };

function derive(password: string, nonce: Buffer, { memory, passes }: typeof cost): Promise<Buffer> {
  // Keyboards differ in how they compose an accented letter.
  const message = password.normalize('NFKC');
  return promisify(argon2)('argon2id', { message, nonce, memory, passes, parallelism: 1, tagLength: 32 });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, cost);
  return ['argon2id', cost.memory, cost.passes, salt.toString('base64'), key.toString('base64')].join('$');
}

/** Takes as long without a hash as with one, so that its time doesn't tell who has an account. */
export async function verifyPassword(password: string, hash: string | null | undefined): Promise<boolean> {
  if (!hash) return hashPassword(password).then(() => false);
  const [, memory, passes, salt = '', key = ''] = hash.split('$');
  const storedCost = { memory: Number(memory), passes: Number(passes) };
  return timingSafeEqual(
    await derive(password, Buffer.from(salt, 'base64'), storedCost),
    Buffer.from(key, 'base64'),
  );
}

// The page's security policy forbids eval, which zod would otherwise try as each schema is made.
import { config } from 'zod';

config({ jitless: true });

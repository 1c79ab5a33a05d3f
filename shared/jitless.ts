/** A page imports this first. Otherwise zod tries `new Function`, which the page's security policy reports. */
import { config } from 'zod';

config({ jitless: true });

// Supabase's client, in a script of its own so that a stranger never waits for it.
export { GoTrueClient } from '@supabase/auth-js';

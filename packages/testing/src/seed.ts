/** Property tests repeat exactly. Set LABEL_VAULT_SEED to explore other cases. */
export const seed = Number(process.env.LABEL_VAULT_SEED ?? 20260306);

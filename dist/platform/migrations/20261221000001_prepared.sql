-- A seal covers only the fields that a row has, so the rows that are here keep theirs.
alter table label_vault.assets
  add column kind text check (kind in ('track', 'video', 'cover', 'extra')),
  add column playback text check (playback in ('master', 'copy')),
  add column prepared jsonb;

insert into label_vault.migrations values ('20261221000001');

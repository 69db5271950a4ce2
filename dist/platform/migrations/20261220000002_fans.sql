create table label_vault.members (
  label_id text not null references label_vault.labels,
  user_id text not null,
  primary key (label_id, user_id)
);

-- No foreign key to assets: a bump outlives anything that happens to its asset's row.
create table label_vault.holders (
  label_id text not null references label_vault.labels,
  manifest text collate "C" not null,
  asset text collate "C" not null,
  user_id text not null,
  bumped_by text not null,
  bumped_at timestamptz not null default now(),
  primary key (label_id, manifest, asset, user_id)
);

-- A code is deleted when it is redeemed.
create table label_vault.bump_codes (
  sha256 text primary key,
  label_id text not null references label_vault.labels,
  manifest text collate "C" not null,
  assets jsonb not null,
  made_by text not null,
  expires_at timestamptz not null
);

create index on label_vault.bump_codes (label_id, made_by);

alter table label_vault.members enable row level security;
alter table label_vault.holders enable row level security;
alter table label_vault.bump_codes enable row level security;

call label_vault.revoke_all_access();
insert into label_vault.migrations values ('20261220000002');

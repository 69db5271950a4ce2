-- A schema of our own: Supabase's Data API exposes `public`. Every table has row level security and no
-- policy, so only its owner, the role that the platform connects as, can use it.
create schema label_vault;

-- Each migration records itself, so the platform also knows those that Supabase's CLI has applied.
create table label_vault.migrations (version text primary key);

create table label_vault.labels (
  id text primary key,
  name text not null,
  repository text not null,
  repository_id bigint not null unique,
  owner_id bigint not null,
  branch text not null,
  revision integer not null default 0,
  commit text,
  last_sync uuid,
  synced_at timestamptz,
  audited_at timestamptz,
  created_at timestamptz not null default now()
);

create table label_vault.label_tokens (
  id text primary key,
  label_id text not null references label_vault.labels,
  sha256 text not null unique,
  created_at timestamptz not null default now(),
  revoked_at timestamptz
);

-- In manifests and assets, the columns after label_id and before digest are the record that a vault sent,
-- under the same names. `digest` is the vault's digest of it. `seal` binds the two, so a row that was
-- edited by hand no longer fits its seal. A sync that withdraws a row takes its seal off.
create table label_vault.manifests (
  label_id text not null references label_vault.labels,
  id text collate "C" not null check (id ~ '^[a-z0-9][a-z0-9-]{0,99}$'),
  type text not null,
  title text not null,
  artist text,
  release_date text,
  upc text,
  catalog_number text,
  p_line text,
  c_line text,
  description text,
  "order" jsonb not null check (jsonb_typeof("order") = 'array'),
  digest text,
  seal text,
  withdrawn_at timestamptz,
  primary key (label_id, id)
);

create table label_vault.assets (
  label_id text not null,
  manifest text collate "C" not null,
  id text collate "C" not null check (id ~ '^[a-z0-9][a-z0-9-]{0,99}$'),
  title text not null,
  format text,
  artist text,
  version text,
  disc integer,
  track integer,
  position text,
  isrc text,
  iswc text,
  explicit boolean,
  rights_holder text not null,
  contributors jsonb not null,
  visibility text not null check (visibility in ('public', 'bumped_only', 'label_only')),
  download text not null check (download in ('allowed', 'stream_only', 'requires_bump', 'disabled')),
  available_from text,
  bump jsonb,
  stored jsonb not null check (stored ?& array['sha256', 'size', 'github_asset_id', 'name']),
  preview jsonb check (coalesce(preview -> 'stored' ?& array['sha256', 'size', 'github_asset_id', 'name'], preview is null)),
  digest text,
  seal text,
  withdrawn_at timestamptz,
  hash_verified_at timestamptz,
  preview_verified_at timestamptz,
  primary key (label_id, manifest, id),
  foreign key (label_id, manifest) references label_vault.manifests
);

create table label_vault.hash_history (
  label_id text not null references label_vault.labels,
  manifest text collate "C" not null,
  asset text collate "C" not null,
  role text not null,
  revision integer not null,
  sha256 text not null,
  commit text not null,
  recorded_at timestamptz not null default now(),
  primary key (label_id, manifest, asset, role, revision)
);

-- By file, not by asset, so that renaming an asset or going back to an old file does not get it served.
create table label_vault.corrupt_files (
  label_id text not null references label_vault.labels,
  github_asset_id text not null,
  sha256 text not null,
  found_at timestamptz not null,
  primary key (label_id, github_asset_id, sha256)
);

-- The parts of a sync wait here, unseen by fans, until it is committed.
create table label_vault.sync_batches (
  label_id text not null references label_vault.labels,
  sync uuid not null,
  number integer not null,
  body jsonb not null,
  created_at timestamptz not null default now(),
  primary key (label_id, sync, number)
);

alter table label_vault.migrations enable row level security;
alter table label_vault.labels enable row level security;
alter table label_vault.label_tokens enable row level security;
alter table label_vault.manifests enable row level security;
alter table label_vault.assets enable row level security;
alter table label_vault.hash_history enable row level security;
alter table label_vault.corrupt_files enable row level security;
alter table label_vault.sync_batches enable row level security;

-- A project's default privileges may have granted what was just made. The three roles exist on Supabase.
create procedure label_vault.revoke_all_access() language plpgsql set search_path = '' as $$
declare
  grantee text;
begin
  for grantee in
    select 'public' union all
    select rolname from pg_catalog.pg_roles where rolname in ('anon', 'authenticated', 'service_role')
  loop
    execute format('revoke all on schema label_vault from %s', grantee);
    execute format('revoke all on all tables in schema label_vault from %s', grantee);
    execute format('revoke all on all routines in schema label_vault from %s', grantee);
  end loop;
end
$$;

call label_vault.revoke_all_access();
insert into label_vault.migrations values ('20261220000001');

alter table label_vault.labels add column team jsonb check (jsonb_typeof(team) = 'array');

-- A time that cannot be read never comes. Times in manifests state their offset, so the result never changes.
create function label_vault.opening_time(available_from text) returns timestamptz
language plpgsql immutable set search_path = '' as $$
begin
  return coalesce(available_from::timestamptz, '-infinity');
exception when data_exception then
  return 'infinity';
end
$$;

alter table label_vault.assets
  add column taken_down text,
  add column earlier_masters jsonb,
  add column opens_at timestamptz generated always as (label_vault.opening_time(available_from)) stored;

-- What a stranger can see, so that a page costs them nothing for what they cannot.
create index on label_vault.assets (label_id, manifest, opens_at)
  where withdrawn_at is null and (visibility = 'public' or (visibility = 'bumped_only' and preview is not null));

create index on label_vault.holders (label_id, user_id, manifest);
create index on label_vault.holders (label_id, bumped_by, manifest, asset);
create index on label_vault.holders (label_id, manifest, user_id);

-- Kept by triggers, so that checking a limit does not count the holders.
create table label_vault.holder_counts (
  label_id text not null references label_vault.labels,
  manifest text collate "C" not null,
  asset text collate "C" not null,
  holders integer not null,
  primary key (label_id, manifest, asset)
);

insert into label_vault.holder_counts
select label_id, manifest, asset, count(*) from label_vault.holders group by 1, 2, 3;

create function label_vault.count_holders() returns trigger language plpgsql set search_path = '' as $$
begin
  if tg_op <> 'INSERT' then
    update label_vault.holder_counts c set holders = c.holders - gone.holders
    from (select label_id, manifest, asset, count(*) as holders from old_rows group by 1, 2, 3) gone
    where (c.label_id, c.manifest, c.asset) = (gone.label_id, gone.manifest, gone.asset);
  end if;
  if tg_op <> 'DELETE' then
    insert into label_vault.holder_counts as c
    select label_id, manifest, asset, count(*) from new_rows group by 1, 2, 3 order by 1, 2, 3
    on conflict (label_id, manifest, asset) do update set holders = c.holders + excluded.holders;
  end if;
  return null;
end
$$;

create trigger inserted after insert on label_vault.holders referencing new table as new_rows
  for each statement execute function label_vault.count_holders();
create trigger updated after update on label_vault.holders referencing old table as old_rows new table as new_rows
  for each statement execute function label_vault.count_holders();
create trigger deleted after delete on label_vault.holders referencing old table as old_rows
  for each statement execute function label_vault.count_holders();

-- A code that was scanned holds its place from then on. `made_as` is the address of a maker who is on the team.
alter table label_vault.bump_codes add column held_at timestamptz, add column made_as text;
create index on label_vault.bump_codes (label_id, manifest) where held_at is not null;

-- Wrong codes in the last minute. `caller` is a user, or one of a few thousand groups of addresses.
create table label_vault.wrong_codes (
  label_id text not null references label_vault.labels,
  caller text not null,
  minute bigint not null,
  tries integer not null,
  primary key (label_id, caller)
);

create table label_vault.links (
  id text primary key,
  label_id text not null references label_vault.labels,
  manifest text collate "C" not null,
  sha256 text not null unique,
  name text not null,
  download boolean not null,
  made_by text not null,
  created_at timestamptz not null,
  expires_at timestamptz not null,
  revoked_at timestamptz
);

create index on label_vault.links (label_id, manifest);

-- What a link opens. A take-down deletes the row. `sha256` and `taken_down` are the asset's when the link was made,
-- and `was_open` says that fans have had it since.
create table label_vault.link_assets (
  link_id text not null references label_vault.links on delete cascade,
  label_id text not null references label_vault.labels,
  manifest text collate "C" not null,
  asset text collate "C" not null,
  sha256 text not null,
  taken_down text,
  was_open boolean not null,
  primary key (link_id, asset)
);

create index on label_vault.link_assets (label_id, manifest, asset);

-- Totals alone, with nothing about the listener. `link_id` is empty for a play without a link.
create table label_vault.plays (
  label_id text not null references label_vault.labels,
  manifest text collate "C" not null,
  asset text collate "C" not null,
  role text not null,
  link_id text not null,
  plays bigint not null,
  primary key (label_id, manifest, asset, role, link_id)
);

alter table label_vault.holder_counts enable row level security;
alter table label_vault.wrong_codes enable row level security;
alter table label_vault.links enable row level security;
alter table label_vault.link_assets enable row level security;
alter table label_vault.plays enable row level security;

call label_vault.revoke_all_access();
insert into label_vault.migrations values ('20261221000003');

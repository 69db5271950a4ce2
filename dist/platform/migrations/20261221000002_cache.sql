-- What is in the cache's bucket, for all servers together. A row is written before its object and deleted after it.
-- Times are in milliseconds since 1970.
create table label_vault.cached_files (
  label_id text not null,
  sha256 text not null,
  size bigint not null,
  github_asset_id text not null,
  state text not null check (state in ('filling', 'ready', 'dropped')),
  -- No other upload of this file starts before then.
  busy_until bigint not null,
  used_at bigint not null,
  primary key (label_id, sha256)
);

alter table label_vault.cached_files enable row level security;

call label_vault.revoke_all_access();
insert into label_vault.migrations values ('20261221000002');

-- Every file of a record has a `sha256`: the master, the preview, and their copies and chunk lists.
create function label_vault.file_hashes(stored jsonb, preview jsonb, prepared jsonb) returns jsonb
language sql immutable set search_path = '' as $$
  select jsonb_path_query_array(jsonb_build_array(stored, preview, prepared), 'strict $.**.sha256', '{}', true)
$$;

-- The cache asks which assets have a file each time it has fetched one.
create index assets_by_file on label_vault.assets
  using gin (label_vault.file_hashes(stored, preview, prepared) jsonb_path_ops) with (fastupdate = off);

call label_vault.revoke_all_access();
insert into label_vault.migrations values ('20261221000004');

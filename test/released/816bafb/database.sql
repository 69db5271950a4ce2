CREATE SCHEMA label_vault;

CREATE PROCEDURE label_vault.revoke_all_access()
    LANGUAGE plpgsql
    SET search_path TO ''
    AS $$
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

CREATE TABLE label_vault.assets (
    label_id text NOT NULL,
    manifest text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    title text NOT NULL,
    format text,
    artist text,
    version text,
    disc integer,
    track integer,
    "position" text,
    isrc text,
    iswc text,
    explicit boolean,
    rights_holder text NOT NULL,
    contributors jsonb NOT NULL,
    visibility text NOT NULL,
    download text NOT NULL,
    available_from text,
    bump jsonb,
    stored jsonb NOT NULL,
    preview jsonb,
    digest text,
    seal text,
    withdrawn_at timestamp with time zone,
    hash_verified_at timestamp with time zone,
    preview_verified_at timestamp with time zone,
    CONSTRAINT assets_download_check CHECK ((download = ANY (ARRAY['allowed'::text, 'stream_only'::text, 'requires_bump'::text, 'disabled'::text]))),
    CONSTRAINT assets_id_check CHECK ((id ~ '^[a-z0-9][a-z0-9-]{0,99}$'::text)),
    CONSTRAINT assets_preview_check CHECK (COALESCE(((preview -> 'stored'::text) ?& ARRAY['sha256'::text, 'size'::text, 'github_asset_id'::text, 'name'::text]), (preview IS NULL))),
    CONSTRAINT assets_stored_check CHECK ((stored ?& ARRAY['sha256'::text, 'size'::text, 'github_asset_id'::text, 'name'::text])),
    CONSTRAINT assets_visibility_check CHECK ((visibility = ANY (ARRAY['public'::text, 'bumped_only'::text, 'label_only'::text])))
);

CREATE TABLE label_vault.bump_codes (
    sha256 text NOT NULL,
    label_id text NOT NULL,
    manifest text NOT NULL COLLATE pg_catalog."C",
    assets jsonb NOT NULL,
    made_by text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE label_vault.corrupt_files (
    label_id text NOT NULL,
    github_asset_id text NOT NULL,
    sha256 text NOT NULL,
    found_at timestamp with time zone NOT NULL
);

CREATE TABLE label_vault.hash_history (
    label_id text NOT NULL,
    manifest text NOT NULL COLLATE pg_catalog."C",
    asset text NOT NULL COLLATE pg_catalog."C",
    role text NOT NULL,
    revision integer NOT NULL,
    sha256 text NOT NULL,
    commit text NOT NULL,
    recorded_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE label_vault.holders (
    label_id text NOT NULL,
    manifest text NOT NULL COLLATE pg_catalog."C",
    asset text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL,
    bumped_by text NOT NULL,
    bumped_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE label_vault.label_tokens (
    id text NOT NULL,
    label_id text NOT NULL,
    sha256 text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    revoked_at timestamp with time zone
);

CREATE TABLE label_vault.labels (
    id text NOT NULL,
    name text NOT NULL,
    repository text NOT NULL,
    repository_id bigint NOT NULL,
    owner_id bigint NOT NULL,
    branch text NOT NULL,
    revision integer DEFAULT 0 NOT NULL,
    commit text,
    last_sync uuid,
    synced_at timestamp with time zone,
    audited_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE label_vault.manifests (
    label_id text NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    type text NOT NULL,
    title text NOT NULL,
    artist text,
    release_date text,
    upc text,
    catalog_number text,
    p_line text,
    c_line text,
    description text,
    "order" jsonb NOT NULL,
    digest text,
    seal text,
    withdrawn_at timestamp with time zone,
    CONSTRAINT manifests_id_check CHECK ((id ~ '^[a-z0-9][a-z0-9-]{0,99}$'::text)),
    CONSTRAINT manifests_order_check CHECK ((jsonb_typeof("order") = 'array'::text))
);

CREATE TABLE label_vault.members (
    label_id text NOT NULL,
    user_id text NOT NULL
);

CREATE TABLE label_vault.migrations (
    version text NOT NULL
);

CREATE TABLE label_vault.sync_batches (
    label_id text NOT NULL,
    sync uuid NOT NULL,
    number integer NOT NULL,
    body jsonb NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

INSERT INTO label_vault.assets (label_id, manifest, id, title, format, artist, version, disc, track, "position", isrc, iswc, explicit, rights_holder, contributors, visibility, download, available_from, bump, stored, preview, digest, seal, withdrawn_at, hash_verified_at, preview_verified_at) VALUES ('midnight-records', 'deleted', 'left', 'left', 'wav', 'The Night Owls', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Midnight Records', '[{"name": "The Night Owls", "role": "performer"}]', 'label_only', 'stream_only', NULL, NULL, '{"name": "left-ec53e8b3c231.wav", "size": 400, "sha256": "ec53e8b3c231d4c85f39e54765f3f5091a30130a33075a19a6f520859e33e7b7", "duration": 0.02, "release_tag": "deleted-v1", "github_asset_id": 5017}', NULL, '5aa519445a5884a534a124f71ebdfb79', NULL, '2026-12-20 05:35:56.818287+00', NULL, NULL);
INSERT INTO label_vault.assets (label_id, manifest, id, title, format, artist, version, disc, track, "position", isrc, iswc, explicit, rights_holder, contributors, visibility, download, available_from, bump, stored, preview, digest, seal, withdrawn_at, hash_verified_at, preview_verified_at) VALUES ('midnight-records', 'album', 'gone', 'gone', 'wav', 'The Night Owls', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Midnight Records', '[{"name": "The Night Owls", "role": "performer"}]', 'label_only', 'stream_only', NULL, NULL, '{"name": "gone-45dbfdad8489.wav", "size": 400, "sha256": "45dbfdad8489d9dfbd0ff00c9d907aa8a7c0ed920a22e4095f5b126b4e436735", "duration": 0.02, "release_tag": "album-v1", "github_asset_id": 5004}', NULL, '8952643f7c373002aad82e23921d93b4', 'e5e4d2c16cdceaa673311a43abc7d4125922cb6a6527c752e870811e83ae6238', NULL, '2026-12-20 05:36:14.638+00', NULL);
INSERT INTO label_vault.assets (label_id, manifest, id, title, format, artist, version, disc, track, "position", isrc, iswc, explicit, rights_holder, contributors, visibility, download, available_from, bump, stored, preview, digest, seal, withdrawn_at, hash_verified_at, preview_verified_at) VALUES ('midnight-records', 'album', 'set-right', 'set-right', 'wav', 'The Night Owls', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Midnight Records', '[{"name": "The Night Owls", "role": "performer"}]', 'label_only', 'stream_only', NULL, NULL, '{"name": "set-right-cfee32c73d43.wav", "size": 400, "sha256": "cfee32c73d4300b0d7af24d36d2c8eb95302601103731065941f30513ea006cc", "duration": 0.02, "release_tag": "album-v1", "github_asset_id": 5027}', NULL, '86143c9235d7dd0198640de582bda7f6', '061c7af2849b5425cbb65d4704fc66a960020b28c941f6c9153bad18dddc99b5', NULL, '2026-12-20 05:37:26.212+00', NULL);
INSERT INTO label_vault.assets (label_id, manifest, id, title, format, artist, version, disc, track, "position", isrc, iswc, explicit, rights_holder, contributors, visibility, download, available_from, bump, stored, preview, digest, seal, withdrawn_at, hash_verified_at, preview_verified_at) VALUES ('midnight-records', 'album', 'rotten', 'rotten', 'wav', 'The Night Owls', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Midnight Records', '[{"name": "The Night Owls", "role": "performer"}]', 'label_only', 'stream_only', NULL, NULL, '{"name": "rotten-67256b2df7c2.wav", "size": 400, "sha256": "67256b2df7c2c4e28196716f310cbf448a4158a61f18ad492660ae4cda3c1e47", "duration": 0.02, "release_tag": "album-v1", "github_asset_id": 5007}', NULL, '1623cf1d133d13288538b0aad1224d80', '7e1a650e4996077d2b09d342cbcf10780eae906b0bb6b46aed4a558cc13490d8', NULL, '2026-12-20 05:36:14.622+00', NULL);
INSERT INTO label_vault.assets (label_id, manifest, id, title, format, artist, version, disc, track, "position", isrc, iswc, explicit, rights_holder, contributors, visibility, download, available_from, bump, stored, preview, digest, seal, withdrawn_at, hash_verified_at, preview_verified_at) VALUES ('midnight-records', 'album', 'swapped', 'swapped', 'wav', 'The Night Owls', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Midnight Records', '[{"name": "The Night Owls", "role": "performer"}]', 'label_only', 'stream_only', NULL, NULL, '{"name": "swapped-508af1a44fc1.wav", "size": 400, "sha256": "508af1a44fc185de06f422e08830e555e90d1a52f0fe0e18e2c7e7c3889b5a52", "duration": 0.02, "release_tag": "album-v1", "github_asset_id": 5010}', NULL, '3d1ea8e9157a38c426207600b8cb8bcc', '911604cef4338537e21e8e5ea15bca9c5b58feeb44bd3a883b14fba882c1e8fc', NULL, '2026-12-20 05:36:14.652+00', NULL);
INSERT INTO label_vault.assets (label_id, manifest, id, title, format, artist, version, disc, track, "position", isrc, iswc, explicit, rights_holder, contributors, visibility, download, available_from, bump, stored, preview, digest, seal, withdrawn_at, hash_verified_at, preview_verified_at) VALUES ('midnight-records', 'album', 'remastered', 'remastered', 'wav', 'The Night Owls', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Midnight Records', '[{"name": "The Night Owls", "role": "performer"}]', 'label_only', 'stream_only', NULL, NULL, '{"name": "remastered-45912cd691d1.wav", "size": 400, "sha256": "45912cd691d1b782a75c195a1905757e29a83d030489b14a01b9963e3775bbca", "duration": 0.02, "release_tag": "album-v1", "github_asset_id": 5033}', NULL, '73c5731a0da0668ce251723af125c07c', 'd74c3b23c6bc66c2d4d6977657524b1ae241dbb61ca014831e923a607aeaca0c', NULL, '2026-12-20 05:37:26.181+00', NULL);
INSERT INTO label_vault.assets (label_id, manifest, id, title, format, artist, version, disc, track, "position", isrc, iswc, explicit, rights_holder, contributors, visibility, download, available_from, bump, stored, preview, digest, seal, withdrawn_at, hash_verified_at, preview_verified_at) VALUES ('midnight-records', 'album', 'sound', 'sound', 'wav', 'The Night Owls', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Midnight Records', '[{"name": "The Night Owls", "role": "performer"}]', 'label_only', 'stream_only', NULL, NULL, '{"name": "sound-1a2cea9c8332.wav", "size": 400, "sha256": "1a2cea9c833211be56edf05a09cf0b36979a7473acdbb0be554de89debac6200", "duration": 0.02, "release_tag": "album-v1", "github_asset_id": 5009}', NULL, '15e16ef1d6c72c76ac88f036f0e42b0e', 'a635c8e6a9ed2d5d00447d668c66214865ef4bf4c5c778b8bc4a8d13b636c5c9', NULL, '2026-12-20 05:37:26.33+00', NULL);
INSERT INTO label_vault.assets (label_id, manifest, id, title, format, artist, version, disc, track, "position", isrc, iswc, explicit, rights_holder, contributors, visibility, download, available_from, bump, stored, preview, digest, seal, withdrawn_at, hash_verified_at, preview_verified_at) VALUES ('midnight-records', 'every-field', 'inherits', 'Inherits', 'wav', 'The Night Owls', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Midnight Records', '[{"name": "The Night Owls", "role": "performer"}]', 'public', 'allowed', '2020-01-01T00:00:00+01:00', '{"enabled": true, "max_total": 500}', '{"name": "inherits-609e9c1935ec.wav", "size": 400, "sha256": "609e9c1935ec726f26771b45d46b4b9ac3bcf7dfb2fe08f918651695791250ba", "duration": 0.02, "release_tag": "every-field-v1", "github_asset_id": 5023}', NULL, '71f77a694e2bbd85dc16ff0a8264473b', '7ededd8d31240395d22fc25dbf10f110ec6de9f3454252562e2bb92e8ae8ea5a', NULL, '2026-12-20 05:37:26.307+00', NULL);
INSERT INTO label_vault.assets (label_id, manifest, id, title, format, artist, version, disc, track, "position", isrc, iswc, explicit, rights_holder, contributors, visibility, download, available_from, bump, stored, preview, digest, seal, withdrawn_at, hash_verified_at, preview_verified_at) VALUES ('midnight-records', 'album', 'mended', 'mended', 'wav', 'The Night Owls', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Midnight Records', '[{"name": "The Night Owls", "role": "performer"}]', 'label_only', 'stream_only', NULL, NULL, '{"name": "mended-3daddfab7b16.wav", "size": 400, "sha256": "3daddfab7b16e3f7e4ae0f71516c57ae0459da67d7a8f889ad4cfa2316fb95e4", "duration": 0.02, "release_tag": "album-v1", "github_asset_id": 5037}', NULL, '9db6d1affca515938c9af8c5bb20e018', '8a18725dd4360b799ce94d0fc2a921a5639a6480f598398cb33e7f90165b95b0', NULL, NULL, NULL);
INSERT INTO label_vault.assets (label_id, manifest, id, title, format, artist, version, disc, track, "position", isrc, iswc, explicit, rights_holder, contributors, visibility, download, available_from, bump, stored, preview, digest, seal, withdrawn_at, hash_verified_at, preview_verified_at) VALUES ('midnight-records', 'every-field', 'whole', 'Whole', 'wav', 'An Owl', 'Radio Edit', 1, 1, 'A1', 'USS1Z9900001', 'T0345246801', false, 'An Owl', '[{"ipi": "00014107338", "isni": "000000012146438X", "name": "An Owl", "role": "performer", "instrument": "oboe"}]', 'bumped_only', 'requires_bump', '2021-01-01T00:00:00Z', '{"enabled": true, "max_total": 100, "expires_at": "2999-01-01T00:00:00Z", "max_per_holder": 1}', '{"name": "whole-d44278c1b7af.wav", "size": 400, "sha256": "d44278c1b7afba0b16c78e921c0e4aacd8b57f4e64ca330c10d336f7043e69eb", "duration": 0.02, "release_tag": "every-field-v1", "github_asset_id": 5025}', '{"format": "wav", "stored": {"name": "whole-preview-1d753a78c8af.wav", "size": 400, "sha256": "1d753a78c8affce78dba498b996a194a8d29831815a0dc393108e1bd855fa6ba", "duration": 20, "release_tag": "every-field-v1", "github_asset_id": 5024}}', '5d246bc83056553f76545a4c84af3426', '03f3c5880183096e8ddeb1651e4fd8f8fe1b8da9c53c40e62ca6cdf3e5497c97', NULL, '2026-12-20 05:37:26.411+00', '2026-12-20 05:37:26.308+00');
INSERT INTO label_vault.assets (label_id, manifest, id, title, format, artist, version, disc, track, "position", isrc, iswc, explicit, rights_holder, contributors, visibility, download, available_from, bump, stored, preview, digest, seal, withdrawn_at, hash_verified_at, preview_verified_at) VALUES ('midnight-records', 'single', 'hidden', 'hidden', 'wav', 'The Night Owls', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Midnight Records', '[{"name": "The Night Owls", "role": "performer"}]', 'label_only', 'stream_only', NULL, NULL, '{"name": "hidden-f3ed90382bee.wav", "size": 400, "sha256": "f3ed90382bee6b33c7e9dfea4b07a5a6c08e45d9b08d8edcda9c811564b9831f", "duration": 0.02, "release_tag": "single-v1", "github_asset_id": 5015}', NULL, 'cbae7a98f8f50ab5c6f28370ae40c9dd', '94ad9ebd355f6b892adaeb235d45254cf02a6d1b88f55927595d287faf2b1b6d', NULL, '2026-12-20 05:36:14.639+00', NULL);
INSERT INTO label_vault.assets (label_id, manifest, id, title, format, artist, version, disc, track, "position", isrc, iswc, explicit, rights_holder, contributors, visibility, download, available_from, bump, stored, preview, digest, seal, withdrawn_at, hash_verified_at, preview_verified_at) VALUES ('midnight-records', 'night-drive', '1979-live', '1979', 'wav', 'The Night Owls', 'Live', 1, 1, NULL, 'USS1Z9900002', 'T0345246801', true, 'Midnight', '[{"name": "The Night Owls", "role": "performer"}, {"name": "Guest", "role": "featured"}, {"name": "Owl, The Elder", "role": "composer"}, {"name": "Words", "role": "lyricist"}, {"name": "Desk", "role": "producer"}, {"name": "Tape", "role": "engineer"}, {"name": "Faders", "role": "mixer"}, {"name": "Lathe", "role": "mastering"}, {"name": "Again", "role": "remixer"}]', 'public', 'allowed', '2020-01-01T00:00:00+01:00', NULL, '{"name": "1979-live-a437d7f0d510.wav", "size": 400, "sha256": "a437d7f0d510bde840e2aee32a2a66f39f162ff47c3b801338e50cb3274c0673", "duration": 0.02, "release_tag": "night-drive-v1", "github_asset_id": 5013}', '{"format": "wav", "stored": {"name": "1979-live-preview-00bdcfe32242.wav", "size": 400, "sha256": "00bdcfe32242f6b71d7483bf66796eaecc324669783594abfd426c9172958025", "duration": 20, "release_tag": "night-drive-v1", "github_asset_id": 5012}}', 'a7b56eaafc1decf25a639416cbedfb6b', '302f3c7751f692ec2f0f6bc58f412f68183ba9d261b17df1dd7b82b885b09744', NULL, '2026-12-20 05:37:26.412+00', '2026-12-20 05:37:26.235+00');

INSERT INTO label_vault.bump_codes (sha256, label_id, manifest, assets, made_by, expires_at) VALUES ('4fb6c06bada67c553acc602c77db91fe94bf86c0dd3a940b4d9c1378d5fbfcd5', 'midnight-records', 'every-field', '["inherits", "whole"]', 'member', '2026-12-20 05:43:09.984+00');

INSERT INTO label_vault.corrupt_files (label_id, github_asset_id, sha256, found_at) VALUES ('midnight-records', '5008', 'cfee32c73d4300b0d7af24d36d2c8eb95302601103731065941f30513ea006cc', '2026-12-20 05:36:02.313+00');
INSERT INTO label_vault.corrupt_files (label_id, github_asset_id, sha256, found_at) VALUES ('midnight-records', '5005', '22dc08bf19027582b963fd40d53a710c58ad521d2a52d229a148a77c98081153', '2026-12-20 05:37:26.455+00');
INSERT INTO label_vault.corrupt_files (label_id, github_asset_id, sha256, found_at) VALUES ('midnight-records', '5007', '67256b2df7c2c4e28196716f310cbf448a4158a61f18ad492660ae4cda3c1e47', '2026-12-20 05:37:57.82+00');

INSERT INTO label_vault.hash_history (label_id, manifest, asset, role, revision, sha256, commit, recorded_at) VALUES ('midnight-records', 'every-field', 'whole', 'master', 1, 'd44278c1b7afba0b16c78e921c0e4aacd8b57f4e64ca330c10d336f7043e69eb', 'e7909cbf5426b21c62ecdc0bbb45ebdb78bf973d', '2026-12-20 05:35:42.13427+00');
INSERT INTO label_vault.hash_history (label_id, manifest, asset, role, revision, sha256, commit, recorded_at) VALUES ('midnight-records', 'every-field', 'whole', 'preview', 1, '1d753a78c8affce78dba498b996a194a8d29831815a0dc393108e1bd855fa6ba', 'e7909cbf5426b21c62ecdc0bbb45ebdb78bf973d', '2026-12-20 05:35:42.13427+00');
INSERT INTO label_vault.hash_history (label_id, manifest, asset, role, revision, sha256, commit, recorded_at) VALUES ('midnight-records', 'every-field', 'inherits', 'master', 1, '609e9c1935ec726f26771b45d46b4b9ac3bcf7dfb2fe08f918651695791250ba', 'e7909cbf5426b21c62ecdc0bbb45ebdb78bf973d', '2026-12-20 05:35:42.13427+00');
INSERT INTO label_vault.hash_history (label_id, manifest, asset, role, revision, sha256, commit, recorded_at) VALUES ('midnight-records', 'album', 'gone', 'master', 1, '45dbfdad8489d9dfbd0ff00c9d907aa8a7c0ed920a22e4095f5b126b4e436735', 'e7909cbf5426b21c62ecdc0bbb45ebdb78bf973d', '2026-12-20 05:35:42.13427+00');
INSERT INTO label_vault.hash_history (label_id, manifest, asset, role, revision, sha256, commit, recorded_at) VALUES ('midnight-records', 'album', 'mended', 'master', 1, '22dc08bf19027582b963fd40d53a710c58ad521d2a52d229a148a77c98081153', 'e7909cbf5426b21c62ecdc0bbb45ebdb78bf973d', '2026-12-20 05:35:42.13427+00');
INSERT INTO label_vault.hash_history (label_id, manifest, asset, role, revision, sha256, commit, recorded_at) VALUES ('midnight-records', 'album', 'remastered', 'master', 1, '70ba50bb11985a40bd732106bddae29c1fdd74c9f8b1dc801a4415fe9cd38df5', 'e7909cbf5426b21c62ecdc0bbb45ebdb78bf973d', '2026-12-20 05:35:42.13427+00');
INSERT INTO label_vault.hash_history (label_id, manifest, asset, role, revision, sha256, commit, recorded_at) VALUES ('midnight-records', 'album', 'rotten', 'master', 1, '67256b2df7c2c4e28196716f310cbf448a4158a61f18ad492660ae4cda3c1e47', 'e7909cbf5426b21c62ecdc0bbb45ebdb78bf973d', '2026-12-20 05:35:42.13427+00');
INSERT INTO label_vault.hash_history (label_id, manifest, asset, role, revision, sha256, commit, recorded_at) VALUES ('midnight-records', 'album', 'set-right', 'master', 1, 'cfee32c73d4300b0d7af24d36d2c8eb95302601103731065941f30513ea006cc', 'e7909cbf5426b21c62ecdc0bbb45ebdb78bf973d', '2026-12-20 05:35:42.13427+00');
INSERT INTO label_vault.hash_history (label_id, manifest, asset, role, revision, sha256, commit, recorded_at) VALUES ('midnight-records', 'album', 'sound', 'master', 1, '1a2cea9c833211be56edf05a09cf0b36979a7473acdbb0be554de89debac6200', 'e7909cbf5426b21c62ecdc0bbb45ebdb78bf973d', '2026-12-20 05:35:42.13427+00');
INSERT INTO label_vault.hash_history (label_id, manifest, asset, role, revision, sha256, commit, recorded_at) VALUES ('midnight-records', 'album', 'swapped', 'master', 1, '508af1a44fc185de06f422e08830e555e90d1a52f0fe0e18e2c7e7c3889b5a52', 'e7909cbf5426b21c62ecdc0bbb45ebdb78bf973d', '2026-12-20 05:35:42.13427+00');
INSERT INTO label_vault.hash_history (label_id, manifest, asset, role, revision, sha256, commit, recorded_at) VALUES ('midnight-records', 'deleted', 'left', 'master', 1, 'ec53e8b3c231d4c85f39e54765f3f5091a30130a33075a19a6f520859e33e7b7', 'e7909cbf5426b21c62ecdc0bbb45ebdb78bf973d', '2026-12-20 05:35:42.13427+00');
INSERT INTO label_vault.hash_history (label_id, manifest, asset, role, revision, sha256, commit, recorded_at) VALUES ('midnight-records', 'night-drive', '1979-live', 'master', 1, 'a437d7f0d510bde840e2aee32a2a66f39f162ff47c3b801338e50cb3274c0673', 'e7909cbf5426b21c62ecdc0bbb45ebdb78bf973d', '2026-12-20 05:35:42.13427+00');
INSERT INTO label_vault.hash_history (label_id, manifest, asset, role, revision, sha256, commit, recorded_at) VALUES ('midnight-records', 'night-drive', '1979-live', 'preview', 1, '00bdcfe32242f6b71d7483bf66796eaecc324669783594abfd426c9172958025', 'e7909cbf5426b21c62ecdc0bbb45ebdb78bf973d', '2026-12-20 05:35:42.13427+00');
INSERT INTO label_vault.hash_history (label_id, manifest, asset, role, revision, sha256, commit, recorded_at) VALUES ('midnight-records', 'single', 'hidden', 'master', 1, 'f3ed90382bee6b33c7e9dfea4b07a5a6c08e45d9b08d8edcda9c811564b9831f', 'e7909cbf5426b21c62ecdc0bbb45ebdb78bf973d', '2026-12-20 05:35:42.13427+00');
INSERT INTO label_vault.hash_history (label_id, manifest, asset, role, revision, sha256, commit, recorded_at) VALUES ('midnight-records', 'album', 'remastered', 'master', 3, '45912cd691d1b782a75c195a1905757e29a83d030489b14a01b9963e3775bbca', 'af240d59c711b83246b0c7f8426de1f9cfdaee3b', '2026-12-20 05:37:12.562189+00');
INSERT INTO label_vault.hash_history (label_id, manifest, asset, role, revision, sha256, commit, recorded_at) VALUES ('midnight-records', 'album', 'mended', 'master', 4, '3daddfab7b16e3f7e4ae0f71516c57ae0459da67d7a8f889ad4cfa2316fb95e4', 'cce021c754c5448a72d6e97f72f302c6b7707f0a', '2026-12-20 05:37:50.26118+00');

INSERT INTO label_vault.holders (label_id, manifest, asset, user_id, bumped_by, bumped_at) VALUES ('midnight-records', 'every-field', 'inherits', 'first', 'member', '2026-12-20 05:38:09.124534+00');
INSERT INTO label_vault.holders (label_id, manifest, asset, user_id, bumped_by, bumped_at) VALUES ('midnight-records', 'every-field', 'whole', 'first', 'member', '2026-12-20 05:38:09.124534+00');
INSERT INTO label_vault.holders (label_id, manifest, asset, user_id, bumped_by, bumped_at) VALUES ('midnight-records', 'every-field', 'inherits', 'second', 'first', '2026-12-20 05:38:09.492989+00');
INSERT INTO label_vault.holders (label_id, manifest, asset, user_id, bumped_by, bumped_at) VALUES ('midnight-records', 'every-field', 'whole', 'second', 'first', '2026-12-20 05:38:09.492989+00');

INSERT INTO label_vault.label_tokens (id, label_id, sha256, created_at, revoked_at) VALUES ('31b832e9', 'midnight-records', '5ccfdeeb6f8ef25158f97191522bb0cb8546cb446318130b9e9ef85d1da68759', '2026-12-20 05:34:55.698297+00', '2026-12-20 05:35:02.613001+00');
INSERT INTO label_vault.label_tokens (id, label_id, sha256, created_at, revoked_at) VALUES ('0825d0da', 'midnight-records', '4d98ad1b176c878c38fb2cb6977eec2a14d30e1773aa7bf3d03e6b2600c9151b', '2026-12-20 05:35:07.223181+00', NULL);

INSERT INTO label_vault.labels (id, name, repository, repository_id, owner_id, branch, revision, commit, last_sync, synced_at, audited_at, created_at) VALUES ('midnight-records', 'Midnight Records', 'midnight/midnight-records', 5002, 5001, 'main', 4, 'cce021c754c5448a72d6e97f72f302c6b7707f0a', 'cd887c03-3195-4d7f-93b1-9c63aff1fe41', '2026-12-20 05:37:50.26118+00', '2026-12-20 05:37:59.671519+00', '2026-12-20 05:34:49.254418+00');

INSERT INTO label_vault.manifests (label_id, id, type, title, artist, release_date, upc, catalog_number, p_line, c_line, description, "order", digest, seal, withdrawn_at) VALUES ('midnight-records', 'every-field', 'drop', 'Every Field', 'The Night Owls', '2026-03', '036000291452', 'MR-003', '2026 Midnight Records', '2026 Midnight Records', 'Two lines,
one of them with 夜.', '["whole", "inherits"]', '539228b78eefd47abe54f0bce35f6c87', 'befc72a197b97b2767ac11c1ccdde5f3557e8239437d4db05815abbda6e5251d', NULL);
INSERT INTO label_vault.manifests (label_id, id, type, title, artist, release_date, upc, catalog_number, p_line, c_line, description, "order", digest, seal, withdrawn_at) VALUES ('midnight-records', 'album', 'album', 'Album', 'The Night Owls', NULL, NULL, NULL, NULL, NULL, NULL, '["gone", "mended", "remastered", "rotten", "set-right", "sound", "swapped"]', '1d1535eecba5cbd12b594c1c929b2310', 'fcdc692ee688d31f13d548095411870279e2c40f202d051470c3a1e48533b160', NULL);
INSERT INTO label_vault.manifests (label_id, id, type, title, artist, release_date, upc, catalog_number, p_line, c_line, description, "order", digest, seal, withdrawn_at) VALUES ('midnight-records', 'night-drive', 'ep', 'Night Drive', 'The Night Owls', '2026-03-06', '036000291452', 'MR-002', '2026 Midnight', '2026 Midnight', NULL, '["1979-live"]', '3c937e4c8daa2f63eb792163ee6aa32c', '5eecfb82f256595509c8a3d21979592c02e0b9c6bee840e855a9c2cfc281824f', NULL);
INSERT INTO label_vault.manifests (label_id, id, type, title, artist, release_date, upc, catalog_number, p_line, c_line, description, "order", digest, seal, withdrawn_at) VALUES ('midnight-records', 'single', 'album', 'Single', 'The Night Owls', NULL, NULL, NULL, NULL, NULL, NULL, '["hidden"]', 'a6313f55299aa8669e0c45af772e71b0', 'c575738f6c81ef8253f646a102a5ba4070303b764b98b3105d5a8f4fa735d989', NULL);
INSERT INTO label_vault.manifests (label_id, id, type, title, artist, release_date, upc, catalog_number, p_line, c_line, description, "order", digest, seal, withdrawn_at) VALUES ('midnight-records', 'deleted', 'album', 'Deleted', 'The Night Owls', NULL, NULL, NULL, NULL, NULL, NULL, '["left"]', '57c6fbc5877a11fad84ca6e952a8a060', NULL, '2026-12-20 05:35:56.818287+00');

INSERT INTO label_vault.members (label_id, user_id) VALUES ('midnight-records', 'member');

INSERT INTO label_vault.migrations (version) VALUES ('20261220000001');
INSERT INTO label_vault.migrations (version) VALUES ('20261220000002');

ALTER TABLE ONLY label_vault.assets
    ADD CONSTRAINT assets_pkey PRIMARY KEY (label_id, manifest, id);

ALTER TABLE ONLY label_vault.bump_codes
    ADD CONSTRAINT bump_codes_pkey PRIMARY KEY (sha256);

ALTER TABLE ONLY label_vault.corrupt_files
    ADD CONSTRAINT corrupt_files_pkey PRIMARY KEY (label_id, github_asset_id, sha256);

ALTER TABLE ONLY label_vault.hash_history
    ADD CONSTRAINT hash_history_pkey PRIMARY KEY (label_id, manifest, asset, role, revision);

ALTER TABLE ONLY label_vault.holders
    ADD CONSTRAINT holders_pkey PRIMARY KEY (label_id, manifest, asset, user_id);

ALTER TABLE ONLY label_vault.label_tokens
    ADD CONSTRAINT label_tokens_pkey PRIMARY KEY (id);

ALTER TABLE ONLY label_vault.label_tokens
    ADD CONSTRAINT label_tokens_sha256_key UNIQUE (sha256);

ALTER TABLE ONLY label_vault.labels
    ADD CONSTRAINT labels_pkey PRIMARY KEY (id);

ALTER TABLE ONLY label_vault.labels
    ADD CONSTRAINT labels_repository_id_key UNIQUE (repository_id);

ALTER TABLE ONLY label_vault.manifests
    ADD CONSTRAINT manifests_pkey PRIMARY KEY (label_id, id);

ALTER TABLE ONLY label_vault.members
    ADD CONSTRAINT members_pkey PRIMARY KEY (label_id, user_id);

ALTER TABLE ONLY label_vault.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (version);

ALTER TABLE ONLY label_vault.sync_batches
    ADD CONSTRAINT sync_batches_pkey PRIMARY KEY (label_id, sync, number);

CREATE INDEX bump_codes_label_id_made_by_idx ON label_vault.bump_codes USING btree (label_id, made_by);

ALTER TABLE ONLY label_vault.assets
    ADD CONSTRAINT assets_label_id_manifest_fkey FOREIGN KEY (label_id, manifest) REFERENCES label_vault.manifests(label_id, id);

ALTER TABLE ONLY label_vault.bump_codes
    ADD CONSTRAINT bump_codes_label_id_fkey FOREIGN KEY (label_id) REFERENCES label_vault.labels(id);

ALTER TABLE ONLY label_vault.corrupt_files
    ADD CONSTRAINT corrupt_files_label_id_fkey FOREIGN KEY (label_id) REFERENCES label_vault.labels(id);

ALTER TABLE ONLY label_vault.hash_history
    ADD CONSTRAINT hash_history_label_id_fkey FOREIGN KEY (label_id) REFERENCES label_vault.labels(id);

ALTER TABLE ONLY label_vault.holders
    ADD CONSTRAINT holders_label_id_fkey FOREIGN KEY (label_id) REFERENCES label_vault.labels(id);

ALTER TABLE ONLY label_vault.label_tokens
    ADD CONSTRAINT label_tokens_label_id_fkey FOREIGN KEY (label_id) REFERENCES label_vault.labels(id);

ALTER TABLE ONLY label_vault.manifests
    ADD CONSTRAINT manifests_label_id_fkey FOREIGN KEY (label_id) REFERENCES label_vault.labels(id);

ALTER TABLE ONLY label_vault.members
    ADD CONSTRAINT members_label_id_fkey FOREIGN KEY (label_id) REFERENCES label_vault.labels(id);

ALTER TABLE ONLY label_vault.sync_batches
    ADD CONSTRAINT sync_batches_label_id_fkey FOREIGN KEY (label_id) REFERENCES label_vault.labels(id);

ALTER TABLE label_vault.assets ENABLE ROW LEVEL SECURITY;

ALTER TABLE label_vault.bump_codes ENABLE ROW LEVEL SECURITY;

ALTER TABLE label_vault.corrupt_files ENABLE ROW LEVEL SECURITY;

ALTER TABLE label_vault.hash_history ENABLE ROW LEVEL SECURITY;

ALTER TABLE label_vault.holders ENABLE ROW LEVEL SECURITY;

ALTER TABLE label_vault.label_tokens ENABLE ROW LEVEL SECURITY;

ALTER TABLE label_vault.labels ENABLE ROW LEVEL SECURITY;

ALTER TABLE label_vault.manifests ENABLE ROW LEVEL SECURITY;

ALTER TABLE label_vault.members ENABLE ROW LEVEL SECURITY;

ALTER TABLE label_vault.migrations ENABLE ROW LEVEL SECURITY;

ALTER TABLE label_vault.sync_batches ENABLE ROW LEVEL SECURITY;

REVOKE ALL ON PROCEDURE label_vault.revoke_all_access() FROM PUBLIC;

openapi: 3.1.0
info:
  title: label-vault platform
  version: 1.0.0
  license: { name: MIT, identifier: MIT }
  description: Paths follow PUBLIC_URL. A request's body has 1,000,000 bytes at most, and every vault route is
    safe to repeat. A body with an unknown field is refused, so a vault sends a field added since 1.0.0 only if
    `fields` in the reply to GET /v1/sync names it. A vault ignores what it does not know at the top of a reply.
    A fans' route answers 429 beyond RATE_LIMIT, and any route 503 while the database does not answer, both with
    Retry-After. X-Request-Id names a reply's line in the log.
paths:
  /healthz:
    get:
      summary: Whether the database answers
      responses:
        '200':
          description: It does.
          content:
            application/json:
              schema:
                type: object
                required: [ok]
                additionalProperties: false
                properties: { ok: { type: boolean } }
        '503': { $ref: '#/components/responses/Error' }
  /v1/sync:
    get:
      summary: The label's revision, and a digest of each manifest
      description:
        A manifest's digest is the first 32 digits of the SHA-256 of its own digest and each `id:digest`
        of its assets, in order of id, joined by commas.
      tags: [vault]
      security:
        - { vault: [] }
      parameters:
        - { $ref: '#/components/parameters/repositoryId' }
        - { $ref: '#/components/parameters/understoodFields' }
        - name: intent
          in: query
          description: With write, a credential that may not write is refused.
          schema: { enum: [read, write] }
        - name: check
          in: query
          description: With setup, the reply has `setup`, for which it waits two seconds at most.
          schema: { enum: [setup] }
      responses:
        '200':
          description: The state.
          content:
            application/json:
              schema:
                type: object
                required: [label, branch, revision, commit, unfinished, manifests]
                additionalProperties: false
                properties:
                  label: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/label }
                  team:
                    { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/catalog/properties/team }
                  linked:
                    type: array
                    items: { type: string }
                    description: The assets that a live private link opens, such as `album/opening`.
                  setup:
                    type: object
                    description:
                      Whether the platform's GitHub App can read the label's files, and whether the addresses
                      in `team` can sign in. `unknown` means that it could not check. GitHub's answer is kept
                      for ten minutes, and a fault for one.
                    required: [files, sign_in]
                    additionalProperties: false
                    properties:
                      files:
                        { enum: [ok, no_app, app_refused, not_installed, suspended, no_permission, unknown] }
                      sign_in: { enum: [ok, none, unconfirmed, unknown] }
                  branch: { type: string }
                  revision: { type: integer }
                  commit: { type: [string, 'null'] }
                  unfinished:
                    type: boolean
                    description:
                      Asks for a commit even if nothing differs. Another sync has staged a batch, or the label
                      has a catalogue field that the caller does not understand, and the commit clears it.
                  fields:
                    type: array
                    items: { type: string, pattern: '^(catalog|manifest|asset|audit)\.' }
                    description:
                      The fields added since 1.0.0 that the platform understands, such as `asset.playback`.
                      Version 1.0.0 does not send this, which means none.
                  manifests:
                    type: array
                    items:
                      type: object
                      required: [id, digest, assets]
                      additionalProperties: false
                      properties:
                        id: { type: string }
                        digest: { type: string }
                        assets: { type: integer }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/sync/lookup:
    post:
      summary: The records of some manifests
      tags: [vault]
      security:
        - { vault: [] }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [manifests]
              additionalProperties: false
              properties:
                manifests:
                  type: array
                  items: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/id }
                  maxItems: 1000
      parameters:
        - { $ref: '#/components/parameters/repositoryId' }
        - { $ref: '#/components/parameters/understoodFields' }
      responses:
        '200':
          description:
            Those that are not withdrawn, less the added fields that the caller does not understand. Each digest
            is that of the whole record.
          content:
            application/json:
              schema:
                type: object
                required: [manifests, assets]
                additionalProperties: false
                properties:
                  manifests:
                    type: array
                    items:
                      type: object
                      required: [record, digest]
                      additionalProperties: false
                      properties:
                        record: { $ref: '#/components/schemas/ManifestRecord' }
                        digest:
                          type: [string, 'null']
                          description: The sender's 32 hexadecimal digits. In a reply, null marks a row that was edited by hand.
                  assets:
                    type: array
                    items:
                      type: object
                      required: [record, digest]
                      additionalProperties: false
                      properties:
                        record: { $ref: '#/components/schemas/AssetRecord' }
                        digest:
                          type: [string, 'null']
                          description: The sender's 32 hexadecimal digits. In a reply, null marks a row that was edited by hand.
        '400': { $ref: '#/components/responses/Error' }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '413': { $ref: '#/components/responses/Error' }
        '422': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/sync/{sync}/batches/{number}:
    put:
      summary: Stage one part of a sync
      description: Nothing changes for fans until the commit. A batch waits for an hour.
      tags: [vault]
      security:
        - { vault: [] }
      parameters:
        - { $ref: '#/components/parameters/repositoryId' }
        - { $ref: '#/components/parameters/sync' }
        - name: number
          in: path
          required: true
          schema: { type: integer, minimum: 0, maximum: 499 }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [manifests, assets, withdrawals]
              additionalProperties: false
              properties:
                manifests:
                  type: array
                  items:
                    type: object
                    required: [record, digest]
                    additionalProperties: false
                    properties:
                      record: { $ref: '#/components/schemas/ManifestRecord' }
                      digest:
                        type: [string, 'null']
                        description: The sender's 32 hexadecimal digits. In a reply, null marks a row that was edited by hand.
                assets:
                  type: array
                  items:
                    type: object
                    required: [record, digest]
                    additionalProperties: false
                    properties:
                      record: { $ref: '#/components/schemas/AssetRecord' }
                      digest:
                        type: [string, 'null']
                        description: The sender's 32 hexadecimal digits. In a reply, null marks a row that was edited by hand.
                withdrawals:
                  type: array
                  items:
                    type: object
                    required: [manifest]
                    additionalProperties: false
                    properties:
                      manifest: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/id }
                      asset: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/id }
      responses:
        '200':
          description: It is staged.
          content:
            application/json:
              schema:
                type: object
                required: [number]
                additionalProperties: false
                properties: { number: { type: integer } }
        '400': { $ref: '#/components/responses/Error' }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '413': { $ref: '#/components/responses/Error' }
        '422': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/sync/{sync}/commit:
    post:
      summary: Apply the staged batches in one transaction
      description: 409 means that `revision` is no longer the latest, or that a batch is absent.
      tags: [vault]
      security:
        - { vault: [] }
      parameters:
        - { $ref: '#/components/parameters/repositoryId' }
        - { $ref: '#/components/parameters/sync' }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [label, commit, revision, batches, allow_mass_withdrawal]
              additionalProperties: false
              properties:
                label: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/label }
                team:
                  { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/catalog/properties/team }
                commit: { type: string }
                revision: { type: integer }
                batches: { type: integer }
                allow_mass_withdrawal: { type: boolean }
      responses:
        '200':
          description: It is applied.
          content:
            application/json:
              schema:
                type: object
                required: [revision]
                additionalProperties: false
                properties: { revision: { type: integer } }
        '400': { $ref: '#/components/responses/Error' }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '409': { $ref: '#/components/responses/Error' }
        '413': { $ref: '#/components/responses/Error' }
        '422': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/audits:
    post:
      summary: Report an audit's results
      description:
        '`ok` advances `hash_verified_at`, for the hash that the platform holds. `corrupt` stops that
        file being served until a later `ok`.'
      tags: [vault]
      security:
        - { vault: [] }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [results]
              additionalProperties: false
              properties:
                results:
                  type: array
                  items:
                    type: object
                    required: [manifest, asset, role, outcome, sha256, github_asset_id, checked_at]
                    additionalProperties: false
                    properties:
                      manifest: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/id }
                      asset: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/id }
                      role: { enum: [master, preview] }
                      outcome:
                        enum: [ok, present, corrupt, missing, replaced, unpublished, unreadable]
                      sha256: { type: string }
                      github_asset_id: { type: integer }
                      checked_at: { type: string, examples: [2026-03-06T03:37:00.000Z] }
      parameters:
        - { $ref: '#/components/parameters/repositoryId' }
      responses:
        '200':
          description: They are recorded.
          content:
            application/json:
              schema:
                type: object
                required: [verified]
                additionalProperties: false
                properties: { verified: { type: integer } }
        '400': { $ref: '#/components/responses/Error' }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '413': { $ref: '#/components/responses/Error' }
        '422': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/catalog:
    get:
      summary: What this caller may see
      tags: [fans]
      security:
        - { fan: [] }
        - {}
      parameters:
        - { $ref: '#/components/parameters/label' }
        - name: limit
          in: query
          description: Manifests on a page. A page also ends once it has 1,000 assets.
          schema: { type: integer, default: 50, minimum: 1, maximum: 100 }
        - name: after
          in: query
          description: The id of the last manifest of the page before.
          schema: { type: string }
      responses:
        '200':
          description: One page, in order of id. `next` is the address of the next, as is the Link header.
          content:
            application/json:
              schema:
                type: object
                required: [label, manifests, next]
                additionalProperties: false
                properties:
                  label: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/label }
                  manifests:
                    type: array
                    items:
                      $ref: '#/components/schemas/Release'
                  next: { type: [string, 'null'] }
        '400': { $ref: '#/components/responses/Error' }
        '401': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/manifests/{manifest}/assets/{asset}/content:
    get:
      summary: An asset's bytes
      description:
        The master or, where `playback` keeps that from the caller, the listening copy. HEAD gives the same
        headers. One range is honoured, suffix ranges too; several get the whole file. What the caller may not see is 404, and what they see but may not play is 403.
      tags: [fans]
      security:
        - { fan: [] }
        - {}
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { $ref: '#/components/parameters/manifest' }
        - { $ref: '#/components/parameters/asset' }
        - { name: Range, in: header, schema: { type: string } }
        - name: download
          in: query
          description: 1 asks to save them.
          schema: { type: string }
      responses:
        '200': { $ref: '#/components/responses/Bytes' }
        '206': { $ref: '#/components/responses/Bytes' }
        '304': { description: If-None-Match names this version. }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '416': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '502': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/manifests/{manifest}/assets/{asset}/preview:
    get:
      summary: Its preview's bytes
      description:
        HEAD gives the same headers. One range is honoured, suffix ranges too; several get the whole
        file. What the caller may not see is 404, and what they see but may not play is 403.
      tags: [fans]
      security:
        - { fan: [] }
        - {}
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { $ref: '#/components/parameters/manifest' }
        - { $ref: '#/components/parameters/asset' }
        - { name: Range, in: header, schema: { type: string } }
      responses:
        '200': { $ref: '#/components/responses/Bytes' }
        '206': { $ref: '#/components/responses/Bytes' }
        '304': { description: If-None-Match names this version. }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '416': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '502': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/manifests/{manifest}:
    get:
      summary: One release
      description: As in the catalogue, with its label and its waveforms.
      tags: [fans]
      security:
        - { fan: [] }
        - {}
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { $ref: '#/components/parameters/manifest' }
      responses:
        '200':
          description: What the caller may see of it.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Release' }
        '401': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/manifests/{manifest}/assets/{asset}/stream:
    get:
      summary: An asset as fans play it
      description: The file that `stream` describes in the catalogue. Range and HEAD work as for `content`.
      tags: [fans]
      security:
        - { fan: [] }
        - {}
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { $ref: '#/components/parameters/manifest' }
        - { $ref: '#/components/parameters/asset' }
        - { $ref: '#/components/parameters/expectedHash' }
        - { name: Range, in: header, schema: { type: string } }
      responses:
        '200': { $ref: '#/components/responses/Bytes' }
        '206': { $ref: '#/components/responses/Bytes' }
        '302': { description: "A signed address in the cache's bucket, which lasts under a minute." }
        '304': { description: If-None-Match names this version. }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '409': { $ref: '#/components/responses/Error' }
        '416': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '502': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/manifests/{manifest}/assets/{asset}/stream/chunks:
    get:
      summary: That file's chunk list
      description: The SHA-256 of each chunk, 32 bytes each. Its own SHA-256 is `stream.chunks.root`.
      tags: [fans]
      security:
        - { fan: [] }
        - {}
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { $ref: '#/components/parameters/manifest' }
        - { $ref: '#/components/parameters/asset' }
        - { $ref: '#/components/parameters/expectedHash' }
      responses:
        '200': { description: The list., content: { application/octet-stream: {} } }
        '304': { description: If-None-Match names this version. }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '409': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '502': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/manifests/{manifest}/assets/{asset}/preview/stream:
    get:
      summary: Its preview as fans play it
      description: The file that `preview.stream` describes in the catalogue. Range and HEAD work as for `content`.
      tags: [fans]
      security:
        - { fan: [] }
        - {}
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { $ref: '#/components/parameters/manifest' }
        - { $ref: '#/components/parameters/asset' }
        - { $ref: '#/components/parameters/expectedHash' }
        - { name: Range, in: header, schema: { type: string } }
      responses:
        '200': { $ref: '#/components/responses/Bytes' }
        '206': { $ref: '#/components/responses/Bytes' }
        '302': { description: "A signed address in the cache's bucket, which lasts under a minute." }
        '304': { description: If-None-Match names this version. }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '409': { $ref: '#/components/responses/Error' }
        '416': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '502': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/manifests/{manifest}/assets/{asset}/preview/stream/chunks:
    get:
      summary: That file's chunk list
      description: The SHA-256 of each chunk, 32 bytes each. Its own SHA-256 is `preview.stream.chunks.root`.
      tags: [fans]
      security:
        - { fan: [] }
        - {}
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { $ref: '#/components/parameters/manifest' }
        - { $ref: '#/components/parameters/asset' }
        - { $ref: '#/components/parameters/expectedHash' }
      responses:
        '200': { description: The list., content: { application/octet-stream: {} } }
        '304': { description: If-None-Match names this version. }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '409': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '502': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/manifests/{manifest}/bumps:
    post:
      summary: Make a code that passes access on
      tags: [fans]
      security:
        - { fan: [] }
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { $ref: '#/components/parameters/manifest' }
      responses:
        '201':
          description: It works once, within five minutes, for these assets.
          content:
            application/json:
              schema:
                type: object
                required: [code, url, expires_at, assets]
                additionalProperties: false
                properties:
                  code:
                    { type: string, description: 'Ten characters. Case, spaces and hyphens do not matter.' }
                  url: { type: string, description: 'The listening page, with the code in its fragment.' }
                  expires_at: { type: string }
                  assets: { type: array, items: { type: string } }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/bumps/{code}:
    post:
      summary: Redeem a code
      description:
        "404: the code is unknown, used or too old. 403: a limit has been reached, or the account is
        anonymous. 409: it is the caller's own, or they need nothing in it. 429: too many wrong codes. A refusal does not spend it."
      tags: [fans]
      security:
        - { fan: [] }
      parameters:
        - { $ref: '#/components/parameters/label' }
        - name: code
          in: path
          required: true
          schema: { type: string }
      responses:
        '200':
          description: The caller is a holder. What is under embargo is not named.
          content:
            application/json:
              schema:
                type: object
                required: [assets]
                additionalProperties: false
                properties:
                  manifest: { type: string }
                  assets: { type: array, items: { type: string } }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '409': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/bumps/{code}/hold:
    post:
      summary: Hold the place of a code while its taker signs in
      description: It needs no token. The code is swapped for another, which counts towards the limits for 15 minutes.
      tags: [fans]
      security:
        - { fan: [] }
        - {}
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { name: code, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: The code to redeem.
          content:
            application/json:
              schema:
                type: object
                required: [code, expires_at]
                additionalProperties: false
                properties:
                  code: { type: string }
                  expires_at: { type: string }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '409': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/sign-in:
    get:
      summary: Where fans sign in
      description: 404 if the operator has not set that up.
      tags: [fans]
      security:
        - { fan: [] }
        - {}
      parameters:
        - { $ref: '#/components/parameters/label' }
      responses:
        '200':
          description: The address of Supabase Auth, and its publishable key.
          content:
            application/json:
              schema:
                type: object
                required: [url, key]
                additionalProperties: false
                properties:
                  url: { type: string }
                  key: { type: string }
        '401': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/manifests/{manifest}/assets/{asset}/plays:
    post:
      summary: Report a play of it
      description: For a player that streams with `sha256`. Any other request for the first byte is counted by itself.
      tags: [fans]
      security:
        - { fan: [] }
        - {}
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { $ref: '#/components/parameters/manifest' }
        - { $ref: '#/components/parameters/asset' }
      responses:
        '204': { description: It is counted. }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/manifests/{manifest}/assets/{asset}/preview/plays:
    post:
      summary: Report a play of its preview
      description: For a player that streams with `sha256`. Any other request for the first byte is counted by itself.
      tags: [fans]
      security:
        - { fan: [] }
        - {}
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { $ref: '#/components/parameters/manifest' }
        - { $ref: '#/components/parameters/asset' }
      responses:
        '204': { description: It is counted. }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/manifests/{manifest}/links:
    post:
      summary: Make a private link
      description: It opens the release's present tracks, videos and cover.
      tags: [team]
      security:
        - { fan: [] }
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { $ref: '#/components/parameters/manifest' }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              additionalProperties: false
              properties:
                name: { type: string, maxLength: 200 }
                expires_at:
                  { type: string, description: 'With its zone, and within a year. Default: in 30 days.' }
                download:
                  { type: boolean, default: false, description: Whether its holder may save the masters. }
                assets: { type: array, items: { type: string }, description: Opens none but these. }
      responses:
        '201':
          description: The link, with its `token` and `url`, which are not shown again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Link'
        '400': { $ref: '#/components/responses/Error' }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '409': { $ref: '#/components/responses/Error' }
        '413': { $ref: '#/components/responses/Error' }
        '422': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
    get:
      summary: A release's links
      tags: [team]
      security:
        - { fan: [] }
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { $ref: '#/components/parameters/manifest' }
      responses:
        '200':
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                required: [links]
                additionalProperties: false
                properties:
                  links: { type: array, items: { $ref: '#/components/schemas/Link' } }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/links/{link}:
    delete:
      summary: Revoke a link
      tags: [team]
      security:
        - { fan: [] }
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { name: link, in: path, required: true, schema: { type: string } }
      responses:
        '204': { description: It opens nothing any more. }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/manifests/{manifest}/holders:
    get:
      summary: Who holds a release, and from whom
      tags: [team]
      security:
        - { fan: [] }
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { $ref: '#/components/parameters/manifest' }
        - { name: after, in: query, description: The `next` of the page before., schema: { type: string } }
      responses:
        '200':
          description: A hundred at a time, in order of `user`.
          content:
            application/json:
              schema:
                type: object
                required: [holders, total, next]
                additionalProperties: false
                properties:
                  holders: { type: array, items: { $ref: '#/components/schemas/Holder' } }
                  total: { type: integer }
                  next: { type: [string, 'null'] }
        '400': { $ref: '#/components/responses/Error' }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/manifests/{manifest}/holders/{user}:
    delete:
      summary: Take a bump back
      description: Those whom this holder bumped stay holders.
      tags: [team]
      security:
        - { fan: [] }
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { $ref: '#/components/parameters/manifest' }
        - { name: user, in: path, required: true, schema: { type: string } }
      responses:
        '204': { description: Their place is free. }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
  /v1/labels/{label}/manifests/{manifest}/plays:
    get:
      summary: Plays by track
      description: The team's own are not counted.
      tags: [team]
      security:
        - { fan: [] }
      parameters:
        - { $ref: '#/components/parameters/label' }
        - { $ref: '#/components/parameters/manifest' }
      responses:
        '200':
          description: The tracks and videos that have been played.
          content:
            application/json:
              schema:
                type: object
                required: [tracks]
                additionalProperties: false
                properties:
                  tracks: { type: array, items: { $ref: '#/components/schemas/Plays' } }
        '401': { $ref: '#/components/responses/Error' }
        '403': { $ref: '#/components/responses/Error' }
        '404': { $ref: '#/components/responses/Error' }
        '429': { $ref: '#/components/responses/Error' }
        '500': { $ref: '#/components/responses/Error' }
        '503': { $ref: '#/components/responses/Error' }
components:
  securitySchemes:
    vault:
      type: http
      scheme: bearer
      description: A GitHub OIDC token whose audience is PUBLIC_URL, or the label's token.
    fan:
      type: http
      scheme: bearer
      description: A Supabase Auth token, or a private link's. A bad one is 401. A publishable key is a stranger.
  parameters:
    label:
      name: label
      in: path
      required: true
      schema: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/id }
    manifest:
      name: manifest
      in: path
      required: true
      schema: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/id }
    asset:
      name: asset
      in: path
      required: true
      schema: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/id }
    expectedHash:
      name: sha256
      in: query
      description: The hash of the file that the caller expects. If it has been replaced, the answer is 409.
      schema: { type: string }
    sync:
      name: sync
      in: path
      required: true
      description: A UUID that the vault makes for each sync.
      schema: { type: string }
    repositoryId:
      name: X-Repository-Id
      in: header
      required: true
      description: The vault's repository, which must be the label's.
      schema: { type: integer }
    understoodFields:
      name: X-Understood-Fields
      in: header
      description: The fields added since 1.0.0 that the vault understands, separated by commas. Absent or empty means none.
      schema: { type: string }
  responses:
    Error:
      description: '`error` is a stable word, and `message` is for people.'
      content:
        application/json:
          schema:
            type: object
            required: [error, message]
            additionalProperties: false
            properties:
              error:
                enum:
                  [
                    invalid,
                    unauthorized,
                    forbidden,
                    not_found,
                    conflict,
                    too_large,
                    bad_range,
                    mass_withdrawal,
                    too_many,
                    internal,
                    upstream,
                    unavailable,
                    corrupt,
                    preparing,
                    replaced,
                  ]
              message: { type: string }
    Bytes:
      description: The file, or a range of it.
      headers:
        ETag:
          description: The SHA-256 in hexadecimal, quoted.
          required: true
          schema: { type: string }
        Repr-Digest:
          description: The whole file's SHA-256, as in RFC 9530.
          required: true
          schema: { type: string }
        Content-Range: { schema: { type: string } }
      content: { '*/*': {} }
  schemas:
    ManifestRecord:
      type: object
      required: [id, title, type, order]
      additionalProperties: false
      properties:
        id: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/id }
        title: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/title }
        type: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/type }
        artist: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/artist }
        release_date:
          $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/release_date
        upc: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/upc }
        catalog_number:
          $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/catalog_number
        p_line: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/p_line }
        c_line: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/c_line }
        description:
          { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/description }
        order:
          type: array
          items: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/id }
    AssetRecord:
      type: object
      required: [manifest, id, title, rights_holder, contributors, visibility, download, stored]
      additionalProperties: false
      properties:
        manifest: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/id }
        id: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/id }
        title: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/title }
        artist: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/artist }
        format: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/format }
        version: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/version }
        disc: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/disc }
        track: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/track }
        position: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/position }
        isrc: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/isrc }
        iswc: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/iswc }
        explicit: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/explicit }
        available_from:
          { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/available_from }
        rights_holder:
          { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/rights_holder }
        contributors:
          { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/contributors }
        visibility:
          { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/visibility }
        download: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/download }
        bump: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/bump }
        stored: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/stored }
        preview:
          type: object
          required: [stored]
          additionalProperties: false
          properties:
            format: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/format }
            stored: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/stored }
        kind: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/kind }
        playback: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/playback }
        taken_down:
          { type: string, description: The time of its last take-down. A later one ends the links to it. }
        earlier_masters:
          type: array
          items: { type: string }
          maxItems: 20
          description: The SHA-256 of the last masters that it replaced. Their holders and links stay with it.
        prepared:
          type: object
          additionalProperties: false
          properties:
            master: { $ref: '#/components/schemas/Prepared' }
            preview: { $ref: '#/components/schemas/Prepared' }
    Prepared:
      type: object
      additionalProperties: false
      properties:
        copy: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/stored }
        chunks:
          type: object
          description: The chunk list of `copy`, or else of the file itself. It is on a release or, if short, in `base64`.
          required: [root]
          additionalProperties: false
          properties:
            root: { type: string }
            stored: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/stored }
            base64: { type: string }
        waveform: { $ref: '#/components/schemas/Waveform' }
        loudness: { $ref: '#/components/schemas/Loudness' }
    Waveform:
      type: string
      description: In base64, one byte for each equal part of the playing time. Only in the reply for one release.
    Loudness:
      type: object
      description: EBU R128 integrated loudness, and the true peak in dBTP.
      required: [lufs, true_peak]
      additionalProperties: false
      properties: { lufs: { type: number }, true_peak: { type: number } }
    Stream:
      type: object
      description: What the `stream` route gives. Absent if the caller may not play it.
      required: [media_type, sha256, size, copy]
      additionalProperties: false
      properties:
        media_type: { type: string }
        sha256: { type: string }
        size: { type: integer }
        duration: { type: number }
        copy: { type: boolean, description: Whether it is a listening copy or a small cover. }
        chunks:
          type: object
          required: [root, size]
          additionalProperties: false
          properties: { root: { type: string }, size: { type: integer } }
    Release:
      type: object
      required: [id, title, assets]
      additionalProperties: false
      properties:
        label: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/label }
        id: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/id }
        title: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/title }
        type: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/type }
        artist: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/artist }
        release_date:
          { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/release_date }
        upc: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/upc }
        catalog_number:
          {
            $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/catalog_number,
          }
        p_line: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/p_line }
        c_line: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/c_line }
        description:
          { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/manifest/properties/description }
        cover: { type: string, description: The id of the asset that is its cover. }
        assets:
          type: array
          items:
            oneOf:
              - { $ref: '#/components/schemas/Teaser' }
              - { $ref: '#/components/schemas/Asset' }
    Can:
      type: object
      required: [stream, save, preview]
      additionalProperties: false
      properties:
        stream: { type: boolean }
        save: { type: boolean }
        preview: { type: boolean }
    File:
      type: object
      required: [media_type, sha256, size, hash_verified_at, corrupt]
      additionalProperties: false
      properties:
        media_type: { type: string }
        sha256: { type: string }
        size: { type: integer }
        format: { type: string }
        duration: { type: number }
        hash_verified_at: { type: [string, 'null'] }
        corrupt: { type: boolean }
        stream: { $ref: '#/components/schemas/Stream' }
    Teaser:
      type: object
      required: [id, title, teaser, can, preview]
      additionalProperties: false
      properties:
        id: { type: string }
        title: { type: string }
        artist: { type: string }
        teaser: { const: true }
        can: { $ref: '#/components/schemas/Can' }
        preview: { $ref: '#/components/schemas/File' }
    Asset:
      type: object
      required:
        [
          id,
          title,
          rights_holder,
          contributors,
          visibility,
          download,
          media_type,
          sha256,
          size,
          hash_verified_at,
          corrupt,
          teaser,
          standing,
          can,
        ]
      additionalProperties: false
      properties:
        id: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/id }
        title: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/title }
        artist: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/artist }
        format: { type: string }
        version: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/version }
        disc: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/disc }
        track: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/track }
        position: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/position }
        isrc: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/isrc }
        iswc: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/iswc }
        explicit: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/explicit }
        available_from:
          { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/available_from }
        rights_holder:
          { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/rights_holder }
        contributors:
          { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/contributors }
        visibility:
          { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/visibility }
        download: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/asset/properties/download }
        media_type: { type: string }
        sha256: { type: string }
        size: { type: integer }
        duration: { type: number }
        hash_verified_at: { type: [string, 'null'] }
        corrupt: { type: boolean }
        stream: { $ref: '#/components/schemas/Stream' }
        kind: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/kind }
        playback: { $ref: ../manifest/src/schema/manifest.schema.json#/definitions/playback }
        preparing:
          { const: true, description: 'The caller may play its listening copy, which is not made yet.' }
        waveform: { $ref: '#/components/schemas/Waveform' }
        loudness: { $ref: '#/components/schemas/Loudness' }
        teaser: { const: false }
        standing: { enum: [anyone, holder, link, team] }
        can: { $ref: '#/components/schemas/Can' }
        preview: { $ref: '#/components/schemas/File' }
    Link:
      type: object
      required: [id, name, download, created_at, expires_at, state, assets, replaced, plays]
      additionalProperties: false
      properties:
        id: { type: string }
        name: { type: string }
        download: { type: boolean }
        created_at: { type: string }
        expires_at: { type: string }
        state: { enum: [live, expired, revoked, taken_down] }
        assets: { type: array, items: { type: string } }
        replaced:
          type: array
          items: { type: string }
          description: The assets whose master has been replaced since it was made. It plays the new ones.
        plays: { type: integer }
        token: { type: string }
        url: { type: string }
    Holder:
      type: object
      required: [user, bumped_by, bumped_at, assets]
      additionalProperties: false
      properties:
        user: { type: string }
        bumped_by: { type: string }
        bumped_at: { type: string }
        assets: { type: array, items: { type: string } }
    Plays:
      type: object
      required: [asset, title, plays, previews, links]
      additionalProperties: false
      properties:
        asset: { type: string }
        title: { type: string }
        plays: { type: integer }
        previews: { type: integer }
        links:
          type: object
          description: Those of `plays` that came by a link, by its id.
          additionalProperties: { type: integer }

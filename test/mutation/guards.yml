# Every guard on deleting, overwriting or widening, with the test that fails without it.
# docs/mutation.md explains the fields.

team and links in the vault:
  a refused sync removes an address:
    code: const team = «stillOnTeam(snapshot.source, state.team ?? [])»;
    with: state.team ?? []
    test: a refused sync removes an address, adds none and names none
  a take-down of what is closed is recorded:
    code: if (closes || «ofTarget?.length !== 0»)
    with: 'false'
    test: a take-down ends the links to a release that was closed already
  a take-down is later than the last:
    code: «Date.parse(latest) + 1»
    with: '0'
    test: a take-down by a slow clock ends the links made since the last
  a refused sync ends links:
    code: if («state.fields?.includes('asset.taken_down')»)
    with: 'false'
    test: a take-down that is only held ends links in a refused sync
  holders stay with a replaced master:
    code: if («now.earlier_masters?.includes(old.sha256)»)
    with: 'false'
    test: a link stays with a track whose master and title change together

prune:
  waits for a yes:
    code: '!(«await request.confirm(going().map((file) => reportOn(file, kept)))»)'
    with: 'true'
    test: prune does not offer the files of a manifest
  a dry run deletes nothing:
    code: «!options.dryRun» && (options.yes || ask(
    with: 'true'
    test: '--dry-run deletes nothing, even with --yes'
  asks without --yes:
    code: («options.yes» || ask(
    with: 'true'
    test: is no answer that deletes
    case: Enter alone
  needs the typed word:
    code: «answer.trim().toLowerCase() === expected.toLowerCase()»
    with: answer !== ''
    test: is no answer that deletes
    case: yes is
  asks only in a terminal:
    code: if («!process.stdin.isTTY» ||
    test: the word counts for nothing
  previous versions go only on request:
    code: «withPrevious» && master.use === 'previous'
    with: 'true'
    test: lists first, deletes only when confirmed
  spares an unlisted manifest's previous versions:
    code: «!unlisted.has(master.path)»
    with: 'true'
    test: prune spares the previous versions of a manifest
  spares what is in use:
    code: ({ file }) => «!inUse.has(file.id)» && !copiesInUse
    with: 'true'
    test: prune does not offer the files of a manifest
  spares drafts:
    code: if («release.draft») continue
    test: lists first, deletes only when confirmed
  spares immutable releases:
    code: if («release.immutable») return 'its release
    test: prune spares an immutable release
  does not offer what another branch names:
    code: if («namedBy.has(file.id)»)
    test: lists first, deletes only when confirmed
  reads the branches again before it deletes:
    code: of «await this.assessAfresh(some)»)
    with: '[]'
    test: prune spares a file that a branch comes to name
  fetches every branch:
    code: «await adapters.origin.fetchAllBranches();»
    with: ''
    test: prune spares a file that a branch comes to name
  reads local branches:
    code: «'refs/heads',» 'refs/remotes/origin'
    with: ''
    test: prune spares a file that only a branch
  reads the pushed manifests:
    code: '[«...branch.snapshot.catalog.manifests,» ...onDisk.manifests]'
    with: ''
    test: prune offers no master of a manifest that is deleted only on this disk
  reads uncommitted manifests:
    code: 'catalog.manifests, «...onDisk.manifests»]'
    with: ''
    test: prune does not offer a file that only an uncommitted manifest names
  refuses an unreadable manifest on disk:
    code: «throwIfErrors(onDisk.problems);»
    with: ''
    test: refuses with an unreadable manifest, and on a clone
  refuses an unreadable pushed manifest:
    code: throwIfErrors(onDisk.problems); «throwIfErrors(branch.snapshot.catalog.problems);»
    with: ''
    test: prune refuses while a pushed manifest
  refuses another branch:
    code: if («!branch.isDefault»)
    test: prune refuses on another branch
  refuses a clone that is behind:
    code: «(await adapters.git.resolve('HEAD')) !== branch.tip»
    test: refuses with an unreadable manifest, and on a clone
  refuses another repository's clone:
    code: «await refuseAnotherRepository(adapters, originUrl);»
    with: ''
    test: refuses when the repository named is not
  spares the previous version of a damaged master:
    code: «hashKey(survivor.stored.sha256) !== successor»
    with: 'true'
    test: whose digest is not the manifest's
  checks that a survivor is still there:
    code: if («verdict.outcome !== 'present'») return verdict
    test: whose successor is deleted after it was read
  reads a master that has a twin:
    code: if («readBack») return this.read
    test: spares the good twin
  spares the twin of a missing master:
    code: «matchesMetadata(file, stored)» || file.name
    test: spares what an uncommitted manifest names
  spares the namesake of a missing master:
    code: «file.name === stored.name»
    test: prune spares other bytes under the name

custody:
  spares a former master:
    code: 'if («former») { return `it is a master'
    test: prune spares a master when
    case: its block is removed, and deletes
  presumes a stored name to be a master:
    code: 'known || «!parts» ||'
    with: 'true'
    test: prune spares a master when
    case: history squashed
  remembers from git:
    code: '[...«departures.values()»], ledger'
    with: '[]'
    test: a deleted manifest and release are missing
  remembers from the ledger:
    code: '«...fromLedger.filter(hasBelievedHash),»'
    with: ''
    test: after a force push the ledger remembers
  deepens a shallow clone:
    code: '«await adapters.origin.fetchHistory(commit);»'
    with: ''
    test: block closes no issue, in a workflow
  deletes nothing while a manifest is unread:
    code: 'if («unread.length > 0»)'
    test: a replacing upload deletes nothing while any
  considers open pull requests:
    code: '«open?.map(pullRef)» ??'
    with: '[]'
    test: open pull request protects a file
    case: can list
  considers any unmerged one if it cannot list:
    code: 'if (isRefusal(error, 403, 404)) return «undefined»; throw error; } return open'
    with: '[]'
    test: open pull request protects a file
    case: cannot list
  reads the survivor back:
    code: 'this.assess(files, custody, «true»)'
    test: a replaced file stays if its successor
    case: rotten
  looks again after reading:
    code: 'if («this.readings.size === readBefore»)'
    with: 'true'
    test: what changes while the survivor
  retires no previous version that must stay:
    code: 'gate.assess(going(), custody, «true»)'
    test: spares the last version, and its block
    case: corrupt
  keeps previous versions of an empty entry:
    code: '«current.has(nameOfMaster(master))»; const unfilled'
    with: 'true'
    test: spares the last version, and its block
    case: out of the catalogue
  keeps a file whose successor has left:
    code: 'if («successor && !memory.held.has(successor)»)'
    test: a replaced file stays while its successor is out
  retires no bytes that are in use:
    code: '({ sha256 }) => «!used.has(sha256)»'
    with: 'true'
    test: a replacement retires no bytes
  a retirement covers no later copy:
    code: '«file.id > retirement.github_asset_id»'
    test: a copy that is uploaded after the retirement
  a retired file is sent anew:
    code: if (!copy || «copy.id <= newerThan»)
    test: is undone by uploading the file again
  a retirement covers no later loss:
    code: '«departures.get(key)?.endsRetired»'
    with: 'true'
    test: is undone by putting the block back
  a newer record is no consent:
    code: '«record.format === format» &&'
    with: 'true'
    test: a record that is
    case: newer
  an old replacement needs its label:
    code: '«!retirement.needsLabel» ||'
    with: 'true'
    test: a replaced file is deleted only if that upload labelled
  retire waits for a yes:
    code: '!(«await request.confirm(files)»)'
    with: 'true'
    test: writes nothing unless it is confirmed
  retire's dry run writes nothing:
    code: '«!dryRun» && request.confirm'
    with: 'true'
    test: retire lists first
  retire refuses what fans can hear:
    code: "«slot.asset.visibility !== 'label_only'»"
    test: refuses what fans can hear
    case: bumped_only
  retire refuses an unread manifest:
    code: '«throwIfErrors(problems);» const inventory'
    with: ''
    test: refuses while a manifest is unread
  retire refuses two songs at once:
    code: "if («target.includes('/')»)"
    test: refuses an id that two songs
  a stale copy gets its blocks back:
    code: '«withCommittedBlocks(path, edited, present)»'
    with: 'edited'
    test: gets its blocks back, in the commit
  known bytes replace no other track:
    code: 'if («same») return'
    test: bytes get no twin entry
  relinks no rotten file:
    code: "«outcome !== 'ok'» || !actual"
    test: links no file that has rotted
  relinks to no other song with the id:
    code: '(«!byId.file» || !master.file'
    with: 'true'
    test: does not give a file to another song
    case: its id
  relinks to no other song with the file name:
    code: 'hasItsFile(slot) && «hasItsTitle(slot)»'
    with: 'true'
    test: does not give a file to another song
    case: file name
  restore publishes no reverted upload:
    code: wasCurrent && «!reverted»
    with: 'true'
    test: restore does not make a reverted upload
  guesses no current version:
    code: 'inGit ?? («another» ? undefined'
    test: links by the stored name alone

store:
  checks GitHub's digest after an upload:
    code: if («await hasContent(adapters, file, outgoing)») return file
    with: 'true'
    test: bytes that are garbled on every try
  compares the digest, not only the size:
    code: file.size === size && «(file.sha256 ?? sha256) === sha256»
    with: 'true'
    test: bytes that are garbled on the way
  reads back where there is no digest:
    code: if («file.sha256 !== undefined» && !readBack)
    with: 'true'
    test: with no digest from GitHub
  checks an upload whose reply was lost:
    code: («await hasContent(adapters, existing, outgoing)»)
    with: 'true'
    test: garbled bytes whose reply was lost
  checks a file before it reuses it:
    code: («await hasContent(adapters, copy, outgoing, !outgoing.trustsDigest && !isOwnDraft)»)
    with: 'true'
    test: sets aside, and never deletes
  sets other bytes aside:
    code: if («!file.complete») return discardFailedUpload
    with: 'true'
    test: sets aside, and never deletes
  refuses a file that changed meanwhile:
    code: «await refuseIfChanged(outgoing);» return file
    with: ''
    test: a file that was still being written
  deletes its own draft only if empty:
    code: «(await releases.files(draft)).length === 0»
    with: 'true'
    test: keeps its own if a file has arrived

suspect files:
  one waits for replace:
    code: «findings.length > 0» && (old.duration
    test: a suspect file waits for replace
  an unreadable master may be sound:
    code: («old.isUnreadable» &&
    test: a suspect file waits if the old master cannot be read
  one retires nothing:
    code: '!isImmutable && «file.findings.length === 0»'
    with: 'true'
    test: nothing is retired or deleted in favour of a suspect file
  a survivor is looked into:
    code: 'looksInside: «true»'
    test: prune spares the version before a suspect file

upload:
  refuses a stand-in:
    code: "fate: «isHarmless» ? 'skipped' : 'refused'"
    with: 'true'
    test: refuses every stand-in in one run
  a dropped lock does not replace its document:
    code: isNamed && «!isDroppedLock(name, size)»
    with: 'true'
    test: dropped litter gets no entry, replaces nothing
  a file without its folder fits only a sole entry:
    code: slot?.role !== 'master' || «another»
    test: is taken for one of
  a file without its folder becomes no preview:
    code: «slot?.role !== 'master'» || another
    with: '!slot'
    test: a file from another folder never becomes a preview
  a file without its folder may be a new track:
    code: «mayHaveMoved» && path !== undefined
    with: 'true'
    test: is no remaster beside the file itself
  refuses a public repository:
    code: «refusePublic(repository, request.allowPublic);» const branch = await openBranch(adapters, repository, request); if (isSetUpTest
    with: ''
    test: refuses a public repository unless
    case: upload refuses
  a dry run writes nothing:
    code: if («request.dryRun») return { ...result
    test: a dry run tells what would happen
  records the old file under previous:
    code: «old && old.github_asset_id !== retired»
    test: a replaced file on an immutable release
  retires nothing while keep-previous is on:
    code: «!keepPrevious» && !isImmutable
    with: 'true'
    test: keeps the old file under previous
  deletes nothing while keep-previous is on:
    code: if («request.keepPrevious») return { ...result, ...recorded
    test: what one run marked for deletion
  deletes only from the default branch:
    code: if («!onDefaultBranch») { if (fresh.length
    test: nothing is deleted from another branch
  deletes only the replaced file:
    code: how === 'replace' && «current.has(successor)»
    with: 'true'
    test: a replacing upload deletes nothing that another manifest replaced
  remembers a file that cannot be deleted:
    code: '!keepPrevious && «!isImmutable»'
    with: 'true'
    test: a replaced file on an immutable release
  does not undo a colleague's replacement:
    code: «isBehind(data, old)»
    with: 'true'
    test: does not undo a colleague's replacement
  an older drop replaces nothing:
    code: return «!stale»
    with: 'true'
    test: a new drop replaces a master
  a reverted adoption stays reverted:
    code: if («master.reverted»)
    test: an adoption that was reverted
  checks a drop against its digest:
    code: «read.sha256 === (file.sha256 ?? read.sha256)»
    with: 'true'
    test: a drop whose bytes differ from its digest
  refuses two files for one entry:
    code: problems.push(«...rivalFiles(matched)»)
    with: ''
    test: is named, and the draft is left alone
    case: two files
  refuses one file for two entries:
    code: else if («another»)
    test: is named, and the draft is left alone
    case: fits two
  holds a name that lost its letters:
    code: isFoundByDroppedName(file) && «lostLetters»
    test: a name that has lost its letters
  holds a doubtful file for an entry that fans can reach:
    code: isAtStake = «isOpen(slot)»
    test: and sent once
    case: its title
  holds a doubtful file that would delete a master:
    code: '|| «replaces.retires» ||'
    test: only if the old file would be deleted
  takes no waiting file along:
    code: keepsWaiting = «!isRerun»
    test: outlasts audits, prune and later runs
    case: uploaded
  keeps an unconfirmed file from prune:
    code: if («waits») return waits
    test: outlasts audits, prune and later runs
    case: dropped
  refuses an id that is only a file name:
    code: «!isPath && id !== wantedId»
    test: an id that is only another manifest's
  refuses a second manifest with one id:
    code: if («twin») { throw
    test: an uncommitted copy of a manifest
  refuses a master as its own preview:
    code: «otherHash === sha256»
    test: one identical to its master
  counts a preview's length from its bytes:
    code: if («slot.role === 'preview'») return previewLength
    test: as a preview is refused in any container
    case: given by path
  refuses a preview of unknown length:
    code: «role === 'preview' && stored?.sha256 === file.sha256»
    with: 'true'
    test: one whose length cannot be read is refused
  withdraws a release that exposes dropped files:
    code: «await releases.unpublish(release);»
    with: ''
    test: a release that also holds recorded masters
  a dry run withdraws no release:
    code: if («dryRun») return `A dry run does not
    test: a dry run and an immutable release leave
  withdraws no release without dropped files:
    code: «stored === files.length»
    test: what was uploaded with allow-public stays published
  refuses a long preview:
    code: «duration <= longestPreview + padding»
    with: 'true'
    test: seconds is refused
    case: of 31
  commits an uncommitted restriction:
    code: '|| «widens(local, committed)»'
    test: go into the commit when they restrict
  stops at a restriction in the catalogue:
    code: if («!widens(asSeenHere, manifest)»)
    with: 'true'
    test: an uncommitted restriction in the catalogue
  stops at an uncommitted unlisting:
    code: («to.listed && !from.listed»)
    test: a release that is unlisted only on this disk

commit:
  never forces a push:
    code: "[«'push'», '--porcelain'"
    with: "'push', '--force'"
    test: when the branch moves in the same manifest
  a pull request is not pushed to the branch:
    code: «mode === 'pull-request'» ? undefined
    test: a commit that is meant for a pull request
  refuses diverged branches:
    code: «!(await git.isAncestor(tip, head))»
    test: commits not yet pushed go along
  leaves no unpushed commit behind:
    code: '|| «base !== tip») throw'
    test: does not land without the unpushed commits
  refuses edits that clash:
    code: if («local && !start»)
    test: stop the run before any write when
  keeps a colleague's change under an edit:
    code: = «untouchedByOthers» ? content
    with: 'true'
    test: stay uncommitted, beside a change
  keeps a staged version:
    code: «/^[MA]M/.test(status)»
    test: a staged version of the manifest
  never stashes:
    code: «'--no-autostash',»
    with: ''
    test: even where git is set to stash

wrong branch:
  refuses unfinished git work:
    code: «refuseUnfinishedGit(git)»,
    with: undefined
    test: a merge is refused by restore, prune and retire too
  refuses a branch that has gone from GitHub:
    code: if («!tip && wasPushed»)
    test: a branch that an upload made, and that was deleted
  refuses a branch that was renamed in the clone:
    code: upstream !== name && «formerNames.includes(upstream)»
    test: is refused with a remedy that works
    case: with main made again
  refuses a main line under another name:
    code: if («isMainLine» &&
    test: is refused with a remedy that works
    case: with no reflog

restore:
  refuses a public repository:
    code: «refusePublic(repository, request.allowPublic);» if ('folder'
    with: ''
    test: restore sends nothing to a public repository
  a dry run sends nothing:
    code: if («dryRun») return placements;
    test: a dry run of a rebuild writes nothing
    case: README
  a dry run commits nothing:
    code: «dryRun» || waits
    test: a dry run of a rebuild writes nothing
    case: README
  a dry run starts no repository:
    code: if (empty && «!dryRun») await startBranch
    with: 'true'
    test: a dry run of a rebuild writes nothing
    case: no commit
  a dry run pushes no other branch:
    code: "branch.mode !== 'none' && «!dryRun»"
    with: 'true'
    test: a dry run of a rebuild writes nothing
    case: README
  reads a substitute before it relinks:
    code: (adapters, other.file, stored, «reads.substitute»)
    test: a stand-in that has rotted
  reads a file before it reuses it:
    code: 'hasContent(adapters, copy, outgoing, «!outgoing.trustsDigest && !isOwnDraft»)'
    test: repairs rot, loss, a stand-in
    case: 'immutable: false'
  keeps the repository's own files:
    code: if («!isTaken» || replaces) tree.set
    with: 'true'
    test: keeps a README, the template and a release
  keeps uncommitted manifests:
    code: «inTheWay.length === 0»
    with: 'true'
    test: do not overwrite uncommitted ones
  widens no release through the catalogue's defaults:
    code: «fitsUnder(own, exported, access)»
    with: 'true'
    test: defaults widen the other
  brings back no deleted release:
    code: «!hasLetOneGo» &&
    with: 'true'
    test: does not bring back a release that it deleted
  rebuilds no other label's vault:
    code: «label.id !== theirs.id»
    test: does not happen in another label
  commits no manifest that has rotted:
    code: if (bytes && «sha256Of(bytes) === sha256») sound.set
    with: 'true'
    test: never commits a manifest that has rotted
    case: rotted too

from the bucket:
  a repair writes to no public repository:
    code: if («!repository.isPrivate») throw new VaultError(publicWarning
    test: writes to a public repository, or runs when it is turned off
  a repair publishes no draft but its own:
    code: «batch.mayPublish?.(release, present) === false»
    test: or moves a file off one
  a repair leaves a file on a draft:
    code: «where.found && !where.published»
    test: or moves a file off one
  a workflow pushes no workflow:
    code: '«withHistory» ? [] : keepOwnWorkflows'
    with: 'true'
    test: ends with no workflow added
  an emptied vault takes no other label's catalogue:
    code: «(await remembered()).former.size > 0»
    test: changes nothing in a living vault
  what was deleted since a force push stays deleted:
    code: «common.get(path) !== entry»
    with: 'true'
    test: undoes a force push that forgot masters

export:
  refuses a folder with other files:
    code: «!bag.exists» && !(await readdir
    test: '--ref gives the catalogue as it was'
  refuses another label's export:
    code: «info.labelId !== labelId»
    test: an export does not go into another
  refuses another vault's export:
    code: if («isRewritten» || knowsEveryMaster
    with: 'true'
    test: a new, empty vault does not export
  refuses a newer layout:
    code: if («info.layout > layout») { throw
    test: a bag in a newer layout
  refuses an older catalogue:
    code: if («ref !== undefined») { throw
    test: loses nothing to a broken manifest
  refuses the clone:
    code: «await isInside(folder, git.root)»
    test: no export goes inside the clone
  waits for another export:
    code: «await isAlive(folder, name)»
    test: is respected while its run lives
  keeps bad bytes out:
    code: «found.sha256.startsWith(sha256)»
    with: 'true'
    test: never replaces a good copy with bad bytes
  keeps a damaged copy until there is a sound one:
    code: if («repaired» && update.files
    with: 'true'
    test: a damaged copy under a former title
  knows one file under two spellings:
    code: '«this.byFolded.get(foldName(next))» ?? next'
    with: undefined
    test: a name keeps the case and the Unicode form
  keeps a manifest that has become unreadable:
    code: bytes ?? «hasEveryManifest»
    with: 'true'
    test: loses nothing to a broken manifest
  keeps history that was cut off:
    code: name === 'HEAD' || «reached.has(id)»
    with: 'true'
    test: keeps a deleted branch and what a force push
  confirms each file before it seals:
    code: «await this.confirm((name) => this.pathOf(name));»
    with: ''
    test: vanishes from the disk before the bag is sealed
  stays inside its folder:
    code: path.startsWith(prefix) && «staysInside(path)»
    with: 'true'
    test: that leads out of it is not followed

sync:
  refuses a public repository:
    code: «isPrivate» || dryRun ? []
    with: 'true'
    test: a public repository may rehearse a sync
  a dry run applies nothing:
    code: if («dryRun» || (!changes
    test: a public repository may rehearse a sync
  refuses a mass withdrawal:
    code: «isMassWithdrawal(counts.withdrawn - meant, live)» && !consent
    test: does not pass to a commit that arrives
  consent is for one commit:
    code: «round.commit === firstTip»
    with: 'true'
    test: does not pass to a commit that arrives
  passes on only the consent that it has:
    code: 'allow_mass_withdrawal: «allowed»'
    with: 'true'
    test: a withdrawal that becomes a mass one
  looks at the branch again before it commits:
    code: «(await tipOf(adapters, state)) !== commit»
    test: a publication that is taken back
  overtakes an unfinished sync:
    code: '!changes && «!state.unfinished»'
    with: 'true'
    test: the slower of two runs never wins
    case: undoes
  refuses another label's catalogue:
    code: «label.id !== state.label.id»
    test: another label's catalogue is refused
  refuses an unreadable manifest:
    code: if («problems.some(isError)») reasons
    test: one invalid manifest, or one block
  confirms each new file:
    code: «await confirmFiles(adapters, catalog.manifests, difference);»
    with: ''
    test: one invalid manifest, or one block
  leaves out unlisted manifests:
    code: if («!listed» || assets.length
    test: a sync registers everything
  an older platform gets no wider record:
    code: if («field.widensIfDropped(record)») {
    test: a restricting field stops the sync
  a stopped sync only narrows:
    code: «narrowedAccess(held, stated)», stated
    with: '{ ...held, visibility: stated.visibility }'
    test: a restricting field stops the sync
  a stopped sync revives no row:
    code: if («digest !== digestOfRecord(held)»)
    test: revives no row withdrawn by hand
  a refused sync applies restrictions:
    code: reasons, «await applyRestrictions(round, isMeant)»
    with: '{ applied: false, restricted: [], waiting: [] }'
    test: a take-down gets through
  an unread catalogue closes nothing by itself:
    code: 'catalog.data.defaults } : «{}»'
    with: unstatedAccess
    test: only explicit values count
  a refused sync honours a take-down record:
    code: «takenDown.some((one) => holds(one, held.manifest, held.id))» ||
    test: a take-down record closes
  a whole sync honours a take-down record:
    code: «records.some((record) => holds(record, manifest.id, asset.id))»
    test: a take-down record overrides
  withdrawing everything is a mass withdrawal:
    code: («withdrawn === live»
    test: 'needs consent:'
    case: 1 of 1
  so is withdrawing over a quarter:
    code: «withdrawn * 4 > live»
    test: 'needs consent:'
    case: 11 of 43

hand edits:
  objects to a copied block:
    code: «originals.every((one) => wouldLeak(copy, one))»
    test: a copied block is an error
  objects to a master as a preview:
    code: «sameBytes.find((one) => givesAway(preview, one))»
    with: undefined
    test: a master as a preview is an error
  objects to a long preview:
    code: if («duration > longestPreview + previewPadding») { return errorAt
    test: a preview's recorded length
  objections stop a sync:
    code: '[...«allProblems(catalog)», ...wanted.problems]'
    with: catalog.problems
    test: never reaches a stranger, and the manifest

platform sync:
  refuses a mass withdrawal:
    code: «isMassWithdrawal(withdrawn, live)» && !commit
    test: removal is soft
  refuses a stale revision:
    code: «held?.revision !== commit.revision»
    test: a sync that was planned before a restriction
  refuses an incomplete sync:
    code: «batches.length !== commit.batches»
    test: fans see nothing of a sync that is staged
  refuses another label's id:
    code: «commit.label.id !== label.id»
    test: no label reads or changes another's rows
  withdraws only the label's own assets:
    code: where «a.label_id = $1» and ${isHeld('a')} and ${isWithdrawnNow}
    with: 'true'
    test: no label reads or changes another's rows
  withdraws only the label's own releases:
    code: where «label_id = $1» and ${isHeld('m')} and id in
    with: 'true'
    test: one label's withdrawal

label auth:
  refuses a revoked token:
    code: «t.revoked_at is null»
    with: 'true'
    test: stops when revoked
  checks the issuer:
    code: '«issuer: config.oidcIssuer,»'
    with: ''
    test: an OIDC token writes only with
  checks the audience:
    code: '«audience: config.publicUrl,»'
    with: ''
    test: an OIDC token writes only with
  takes no OIDC token without an audience:
    code: if («!config.publicUrl») { throw unauthorized
    test: does not know its own address
  checks the owner:
    code: and «owner_id::text = $2»
    with: $2::text is not null
    test: an OIDC token writes only with
  only the branch writes:
    code: «claim('ref') !== `refs/heads/${label.branch}`»
    test: an OIDC token writes only with
  only a private repository writes:
    code: «claim('repository_visibility') !== 'private'»
    test: an OIDC token writes only with
  only a trusted event writes:
    code: «!trustedEvents.includes(claim('event_name'))»
    test: an OIDC token writes only with
  checks the repository:
    code: «request.header('x-repository-id') === String(label.repository_id)»
    with: 'true'
    test: no label reads or changes another's rows
  staging is a write:
    code: «'write'»); const number
    with: "'read'"
    test: can neither stage a sync nor commit one
  committing is a write:
    code: /commit`, async (c) => { const label = await authenticate(c.req, «'write'»)
    with: "'read'"
    test: can neither stage a sync nor commit one

access:
  label_only is hidden:
    code: "!available || «visibility === 'label_only'»"
    test: every visibility, download permission
  an embargo hides:
    code: if («!available» ||
    test: an embargo ends by the server's clock
  bumped_only needs a bump:
    code: if («visibility === 'public' || standing === 'holder'»)
    with: 'true'
    test: every visibility, download permission
  a teaser needs a preview:
    code: «preview» ? 'teaser'
    with: 'true'
    test: every visibility, download permission
  a teaser does not stream:
    code: «sees === 'all'» && download
    with: 'true'
    test: every visibility, download permission
  a teaser shows no details:
    code: if («access.sees === 'teaser'»)
    test: a teaser shows title
  disabled does not stream:
    code: «download !== 'disabled'» && (download
    with: 'true'
    test: every visibility, download permission
  disabled has no preview:
    code: «download !== 'disabled'» && preview
    with: 'true'
    test: every visibility, download permission
  requires_bump needs a bump:
    code: («download !== 'requires_bump'» ||
    with: 'true'
    test: every visibility, download permission
  stream_only is not saved:
    code: «saving && !asset.access.saves»
    test: every visibility, download permission
  the catalogue leaves out what is hidden:
    code: ({ access }) => «access.sees !== 'nothing'»
    with: 'true'
    test: what is hidden cannot be told
  a withdrawn track is gone:
    code: where a.label_id = $1 and «a.withdrawn_at is null»`;
    with: 'true'
    test: one withdrawn track is gone
  a team is one label's:
    code: members where «label_id = $1» and user_id = ${callerUser})
    with: 'true'
    test: one label's team and holders
  a holder is one label's:
    code: select true from label_vault.${table} f where («f.label_id», f.manifest
    with: a.label_id
    test: one label's team and holders
  a holder is one release's:
    code: select true from label_vault.${table} f where (f.label_id, «f.manifest»
    with: a.manifest
    test: a bump opens only the assets
  a holder is one asset's:
    code: select true from label_vault.${table} f where (f.label_id, f.manifest, «f.asset»
    with: a.id
    test: a bump opens only the assets
  checks a fan token's audience:
    code: "«audience: 'authenticated'»"
    with: ''
    test: a bad token is 401

player:
  each chunk is held to the list:
    code: «(await sha256Of(bytes)) !== (await this.listedHash(offset / chunkSize))»
    test: a flipped bit or a missing end stops the bytes
  the list is held to its root:
    code: «(await sha256Of(bytes)) === file.sha256»
    with: 'true'
    test: a list that matches the bytes, and not the root
  a bad chunk is fetched only once more:
    code: if («failedAt === start») throw new IntegrityError
    with: 'true'
    test: one bad transfer is mended by the next
    case: in chunks
  a seek does not cut Retry-After short:
    code: await sleep(«this.notBefore - Date.now()», options.signal)
    with: '0'
    test: Retry-After is waited for, even by a seek
  a file too large for memory is refused:
    code: «source.size <= largestWholeFile»
    with: 'true'
    test: too large to check as a whole is refused
  a stream counts one play:
    code: if («isCounted» || signal.aborted) return;
    test: a stream reports one play
  a play that the platform counted is not reported:
    code: 'if («!(preview ? asset.preview : asset)?.stream») return;'
    test: a stream reports one play
  only a refused token ends a sign-in:
    code: if («refusal.status === 401» && ifRefused)
    with: 'true'
    test: a refused token gives way to the next connection

bumps:
  a stranger passes nothing on:
    code: «(standing !== 'holder' && standing !== 'team')»
    test: a stranger cannot pass on
  only what holding changes is passed on:
    code: «!holdingMatters(record)»
    test: a sold-out bump fails beside a cover
    case: bumped_only
  a holder passes nothing on under embargo:
    code: «viewOf(asset, now) !== 'all'»
    test: a code covers only what its maker
  can be turned off:
    code: = «enabled» && (expires_at
    with: 'true'
    test: a code that is out already fails
    case: turned off
  expire:
    code: «now < Date.parse(expires_at)»
    with: 'true'
    test: a code that is out already fails
    case: expire
  max_total holds:
    code: «holders < max_total»
    with: 'true'
    test: max_total holds under
  max_per_holder holds:
    code: «given < max_per_holder»
    with: 'true'
    test: a code covers only what its maker
  a code expires:
    code: const codeLifeMs = «5» * 60_000; /** Long enough
    with: '500'
    test: a code is stored hashed
  guessing is limited:
    code: «found.wrong >= guesser.wrongCodesAMinute»
    test: guessing is limited for each caller
  a code covers no later asset:
    code: «among?.includes(asset.record.id)»
    with: 'true'
    test: a bump opens only the assets
  a held code keeps its place:
    code: + («select count(*) from ${heldPlaces}») as holders
    with: '0'
    test: scanning holds the last place
  a cover alone is no bump:
    code: «offered.some(isMore)»
    with: 'true'
    test: a sold-out bump fails beside a cover
    case: bumped_only
  an anonymous account takes no place:
    code: «taker.anonymous» && !config
    test: an anonymous account gets
    case: '403'
  another song does not inherit a withdrawn id's holders:
    code: return «old.live» && versionless
    with: 'true'
    test: holders and links follow the recording
    case: same title

links:
  only the team makes or lists them:
    code: «!(await isOnTeam(database, labelId, signedIn(c)))»
    test: routes refuse everyone else
  open no extra:
    code: «kindOf(record) !== 'extra'»
    with: 'true'
    test: a link opens the tracks, videos and cover
  open only what their maker saw:
    code: «seen?.includes(record.id)»
    with: 'true'
    test: a link opens the tracks, videos and cover
  are one label's:
    code: where «label_id = $1» and sha256 = $2 and revoked_at
    with: $1::text is not null
    test: a link opens the tracks, videos and cover
  can be revoked:
    code: sha256 = $2 and «revoked_at is null»
    with: 'true'
    test: a link ends after 30 days
  expire:
    code: revoked_at is null and «expires_at > $3::text::timestamptz» and exists
    with: $3::text is not null
    test: a link ends after 30 days
  end at a take-down:
    code: «coalesce(a.taken_down, '') <= coalesce(f.taken_down, '') collate "C"»
    with: 'true'
    test: a take-down ends a link for good
  end when an edit closes what was open:
    code: «f.was_open» and a.visibility
    test: a take-down ends a link for good
  end with a release that is closed by hand:
    code: «endWithClosedRelease,» endWithAsset
    with: ''
    test: does to a link's label_only track
    case: by hand
  save only if allowed:
    code: «link_saves === true»
    with: 'true'
    test: playback holds for a link

team:
  an address must have been mailed to:
    code: return «wasMailed» &&
    with: 'true'
    test: an address counts only in a token
  a code may have come by phone:
    code: «!phone» &&
    with: 'true'
    test: an address counts only in a token
  confirmation must be on:
    code: «(await confirmsEmail()) === 'yes'»
    with: 'true'
    test: no address counts while e-mail confirmation
  a secret key is not handed out:
    code: if («isSecretKey(key)»)
    test: is never handed to fans
    case: sb_secret

widens:
  a new asset:
    code: "kind: 'added', widens: «true»"
    test: widens access, and the way back
  visibility:
    code: «visibilityRank[now] > visibilityRank[old]»
    test: widens access, and the way back
  download:
    code: «now.rights.some((right) => !old.rights.includes(right))»
    test: widens access, and the way back
  an earlier embargo:
    code: «Date.parse(now) < Date.parse(old)»
    test: widens access, and the way back
  looser bumps:
    code: «limitOf(now, name) > limitOf(old, name)»
    test: widens access, and the way back
  a teaser:
    code: "widens: «true», description: 'gets a preview"
    test: widens access, and the way back

advice:
  a word that spells no choice gets the narrowest:
    code: read.suggestion ?? «closed»
    with: choices[0]
    test: a mistyped choice is mended to the narrowest
  a negation is no near spelling:
    code: return «isNegated» ? []
    test: a negated key is never mended to the key
  a zone with two offsets is not guessed:
    code: if («second === undefined») return new BadValue
    with: 'true'
    test: a moment is mended only to the one
  the later of two limits is not offered:
    code: if («limitNamed(key)»)
    test: a limit survives a mistake in its key
  quotes never swallow a limit:
    code: if («limit») return limitInTextAdvice
    test: is not mended into them
  a blank limit is an objection:
    code: remark(«errorAt», blankLimitMistake
    with: warningAt
    test: in the catalogue it is an objection too

publishing:
  extras stay closed:
    code: «kindOf(entry) !== 'extra'» && !isRestricted(entry)
    with: 'true'
    test: pins the extras that would inherit
  a restricted entry stays closed:
    code: "!== 'extra' && «!isRestricted(entry)»"
    with: 'true'
    test: changes one word, opens tracks
  a pin that is explained is deliberate:
    code: «hasComment(one)» || history
    with: 'false'
    test: opens a draft of version 1.0.0
  what was added during a take-down stays closed:
    code: else if («isWider(visibilityOf(release, entry), present)»)
    with: 'false'
    test: leaves what was added, pinned or taken down by name
  a second publish opens no more:
    code: else if («!repeats») openRelease
    with: 'true'
    test: opens no more when it is run twice
  a take-down closes entries that are open by themselves:
    code: «entry.visibility &&= 'label_only'»
    with: void entry
    test: closes everything, and gives back the same file
  a take-down by hand is remembered:
    code: if («history?.lastOpen») adoptLastOpenState
    with: 'false'
    test: an album that was closed by hand
  a pin that was added later is deliberate:
    code: «history?.onceUnpinned.has(one.id) === true»
    with: 'false'
    test: what was done by hand counts
  a release that is out has no singles:
    code: if («startOf()») return singles
    with: 'false'
    test: an embargo closes a release that is out
  what comes back obeys the limits:
    code: covered.has(entry) || «opened.has(entry)»
    with: 'false'
    test: the limits of a publish hold for an extra
  a take-down holds only what a manifest has had:
    code: if («manifestOf(target, [manifest])») return
    with: 'true'
    test: and a mistyped name cannot
  nothing is published beside an error:
    code: «throwIfErrors(allProblems(catalog).filter(isError));»
    with: ''
    test: and lasts when that is mended
    case: another manifest

backup:
  wrong bytes never reach the bucket whole:
    code: count === size && «hash.digest('hex') !== sha256»
    with: 'false'
    test: bytes that have rotted on GitHub never reach the bucket
  another label's prefix is refused:
    code: last && «last.label !== names.tag(label.id)»
    with: 'false'
    test: another label's vault, a new vault of the same label
  an emptied vault is refused:
    code: «memory.held.size === 0» && live > 0
    with: 'false'
    test: another label's vault, a new vault of the same label
  a force push keeps the earlier catalogue:
    code: catalogWritten = «objection === undefined» &&
    with: 'true'
    test: a force push that forgets a master
  nothing plain goes into an encrypted copy:
    code: «key.endsWith('.age') === copy.isEncrypted»
    with: key !== ''
    test: a key that is missing, changed, swapped or mistyped

defaults:
  an asset is label_only:
    code: "unstatedAccess = { visibility: «'label_only'»"
    with: "'public'"
    test: an asset is label_only and stream_only
  an asset is stream_only:
    code: "download: «'stream_only'» } as const"
    with: "'allowed'"
    test: an asset is label_only and stream_only
  a track that is drafted into an open release is pinned:
    code: 'visibility: «pinned» || kind ==='
    with: 'false'
    test: a track that is added to a release that is open
  a drafted extra is pinned:
    code: pinned || «kind === 'extra'»
    with: 'false'
    test: drafted tracks follow the default of their manifest
  an instrumental on no disc is an extra:
    code: «hasDiscs» && entry.disc === undefined
    with: 'false'
    test: an instrumental that is on neither disc
  a second format of a track is an extra:
    code: «markOtherFormats(present, drafts);»
    with: ''
    test: two formats
  a drafted manifest is label_only:
    code: "defaults: { «visibility: 'label_only',» ...fallbackRights"
    with: ''
    test: a track added by hand to a drafted
  an imported manifest is label_only:
    code: «...sharedAccess(release.rows, now),»
    with: ''
    test: a track added by hand to an imported
  an imported track is label_only:
    code: 'visibility: «inherits» ? undefined : visibility'
    with: 'true'
    test: a track imported into a public release
  importing again widens nothing:
    code: «!neverFilledIn.some((other) => other === name)»
    with: 'true'
    test: importing again does not widen
  the CLI keeps a replaced file:
    code: under previous', «true»)
    test: upload keeps a replaced master unless
  the CLI allows no mass withdrawal:
    code: much of the catalogue', «false»)
    with: 'true'
    test: sync refuses a mass withdrawal unless

import:
  spreads an embargo over blank rows:
    code: «...apply(fromOtherRows(release, 'available_from', inherited, now)),»
    with: ''
    test: no track is wider than its row
  holds a track until its release date:
    code: «...apply(fromReleaseDate(release, inherited, now)),»
    with: ''
    test: gives the embargo
    case: 2030-09-01 gives
  refuses a limit that it does not read:
    code: «problems.push(...unreadLimits(file, sheet, skipped, releases, map, now));»
    with: ''
    test: may be a second embargo
  gives merged rows the narrowest access:
    code: contributors, «...narrowestAccess(tracks, inherited, now)»
    with: ''
    test: is no wider than any of its rows
  fills no visibility down:
    code: const whole = filled(row, above, «ofRelease»);
    with: "[...ofRelease, 'visibility']"
    test: own fields to it
  shares a limit between guessed editions:
    code: «splitFrom».map(({ track }) => track).filter
    with: rows
    test: share a limit where their parting is a guess
  doubles no track of an earlier import:
    code: «keepEarlierGrouping(file, listed, found, present.manifests, problems)»
    with: listed
    test: doubles and renames nothing
    case: named editions
  opens nothing that a manifest holds back:
    code: «present.some((entry) => givesMore(access, entry, now))»
    test: is named with the way to publish it

files on disk:
  init keeps a file:
    code: = «present.has(path)» ||
    test: init writes the whole template
  init keeps a .yaml:
    code: «present.has(path.replace(/\.yml$/, '.yaml'))»
    test: init puts no catalog.yml
  a dry run of draft writes nothing:
    code: added.length > 0 && «!options.dryRun»
    with: 'true'
    test: writes no manifest
    case: draft
  a dry run of import writes nothing:
    code: «!options.dryRun» && status
    with: 'true'
    test: writes no manifest
    case: import

workbooks:
  an embargo cell gets no zone:
    code: "if (field === 'available_from') return { text: «cell.localTime» };"
    with: cell.localTime + 'Z'
    test: an embargo cell is refused
  a date to come keeps its hour:
    code: '«mayBeToCome» && !localTime'
    test: the hour of a release date to come is not dropped
  an embargo is not lost in a merged cell:
    code: («coversEmbargo» ? errorAt
    test: an embargo that is merged into its neighbour
  one of several sheets must be named:
    code: «withTracks.length > 1»
    test: of several sheets with tracks
  stated sizes are not trusted:
    code: 'validateEntrySizes: «true»'
    test: a part is stopped once it outgrows
  the checksum is compared:
    code: «checksum !== entry.crc32»
    test: a changed letter is noticed

backup in the audit:
  a public repository names no bucket:
    code: 'return «isPublic» ? { ...status, reason: null'
    test: neither the issue nor the summary names the bucket
  a time in the future is not fine:
    code: «time <= now + clockSlackMs»
    with: 'true'
    test: nothing is fine about a record from the future
  a record out of reach closes no issue:
    code: «was.backup && backup.state === 'unknown'»
    test: nothing is fine about a record from the future
  a backup that has stopped is noticed:
    code: «now - lastActive(record) > longestPauseMs»
    test: a backup that fails or stops is in the issue

playback:
  who may only stream gets no master:
    code: "copyOnly: streams && !saves && standing !== 'team' && «keepsMaster(record)»"
    test: 'playback: copy keeps the master from those'
  no master stands in for a missing copy:
    code: const original = role === 'master' && «access.copyOnly»
    test: 'playback: copy keeps the master from those'
  a corrupt copy is not served:
    code: if («copy && isCorrupt(copy)»)
    test: a copy or list that an audit found corrupt
  a replaced file is not mixed with the old:
    code: «expected !== undefined && expected !== source?.stored.sha256»
    test: a player that names the hash it began with
  no CDN keeps what a token opened:
    code: «c.req.header('authorization') !== undefined» || ![200
    test: a CDN may keep briefly
  a cut is shown only where it is asked for:
    code: «start === preview_start»
    with: 'true'
    test: a cut preview is shown only while
  an older platform gets no withheld master:
    code: 'widensIfDropped: «withholdsMaster»'
    with: () => false
    test: a platform that lacks the new fields
  a damaged record is not sent:
    code: «isPrepared(record)»
    with: 'true'
    test: a damaged record stops no sync

copies:
  a record on any branch protects its copies:
    code: looksLikeYaml(path) || «path.startsWith(`${preparedFolder}/`)»
    test: a copy that no record names has a day of grace
  a new copy waits for its record:
    code: '!recorded.has(file.id) && «isNew(file.createdAt)»'
    test: a copy that no record names has a day of grace
  the records of current files stay:
    code: isRecord(path) && «!current.has(path)»
    with: 'true'
    test: deletes the copies and records of replaced and retired masters
  an unreadable manifest keeps its records:
    code: «catalogs.some(({ problems }) => problems.some(isError))»
    test: a manifest that breaks while the question stands keeps its records
  a drop among the copies stays:
    code: «isCopiesTag(release.tag) && !isCopy(file)»
    test: a master that was dropped among the copies is kept
  a name alone makes no copy:
    code: isCopyName(own) && («sha256?.startsWith(hashPrefix) ?? true»)
    with: 'true'
    test: a master that was dropped among the copies is kept
  a rebuild forgets copies that are gone:
    code: «!(await isHere(stored))»
    test: an export leaves copies out without a word
  previews are cut only on request:
    code: «access.previews» && addPreviews
    with: 'true'
    test: previews are asked for only on request
  previews alone open nothing further:
    code: const setsOthers = «previews» ||
    test: asking for previews leaves a gated release gated

decoding:
  a playlist reads no other file:
    code: "«'-format_whitelist', demuxers,» '-i'"
    with: ''
    test: a playlist with the name of a WAV plays no other file
  a preview is never the whole track:
    code: «length > duration * largestPart»
    test: no preview is cut from
  a copy is never silently short:
    code: 'const isShort = «duration < expected - (source.isLossless ? 0.01 : 0.2)»'
    test: gets a copy of what plays, and a finding
    case: a cut WavPack

prepare:
  refuses a public repository:
    code: if («!repository.isPrivate») throw new VaultError(`${publicWarning(repository)} Nothing was prepared
    with: 'false'
    test: nothing is prepared in a public repository
  checks the master's hash:
    code: «checkedChunks(downloads.stream({ id, name, size }), stored, 'The downloaded', onBytes)»
    with: downloads.stream({ id, name, size })
    test: nothing is made from a master that is corrupt
  leaves what no fan can get:
    code: «(isForFans(slot) || isNamed(slot))»
    with: 'true'
    test: what fans can or will hear is prepared
  records nothing that is on a draft:
    code: own.some((placement) => «placement?.status === 'held'»)
    with: 'false'
    test: a rate limit defers, records nothing that is on a draft
  keeps the preview of another release:
    code: startsOf(«everyUse.get(sha256) ?? []»)
    with: slots
    test: one recording on two releases is read once

cache:
  keyed by label:
    code: '`«${labelId}».${sha256}.cached`'
    with: any
    test: a label cannot get another's bytes by naming their hash
  label_only is not kept:
    code: return «mayKeep» && stored.size <= this.maxBytes
    with: 'true'
    test: the files of a label_only asset are never written
  wrong bytes are not kept:
    code: «this.storage.check(this.file, this.hash.copy());»
    with: ''
    test: never arrives whole, is not drawn again
    case: that would be kept
  a take-down sweeps:
    code: «await waitAtMost(sweepWaitMs, files.sweep(label.id));»
    with: ''
    test: a file that is still being filled goes too
  a fill that follows a take-down is dropped:
    code: if («kept» && !(await isOpen(
    test: a listener who was let in just before a take-down

operating:
  removing a label needs confirmation:
    code: if («confirmation !== labelId»)
    with: 'false'
    test: removing a label needs its id again
  only the removed label's files go:
    code: «ownName.exec(one)?.[1] === labelId»
    with: one.startsWith(labelId)
    test: removing a label needs its id again
  an untrusted proxy is not believed:
    code: if («trustedProxies») return networkOf(c.req.header('x-forwarded-for')
    with: (trustedProxies ??= 1)
    test: does not believe an untrusted proxy
  only a real label is logged:
    code: «named && realLabels.has(named)» ? named
    with: named
    test: each request is logged by its pattern
